package org.cellbench.core.run;

/**
 * The outcome of one {@code require} step.
 *
 * @param name what the plan calls it
 * @param condition as the plan wrote it
 * @param measured the values that were compared, in words
 */
public record Criterion(long micros, int cycle, String name, String condition, String measured, boolean passed) {}
