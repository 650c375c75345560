package org.cellbench.core.run;

/**
 * Which step of a plan ran.
 *
 * @param step its number in the plan, from 1; it recurs in loops
 * @param kind {@code rest}, {@code charge}, {@code discharge}, {@code hold}, {@code pulse} and so on, or a method's name
 * @param phase the phase of a method; for other steps, the same as {@code kind}
 * @param checkUp it is part of a periodic check-up, not of the ageing
 */
public record StepLabel(int cycle, int step, String kind, String phase, boolean checkUp) {}
