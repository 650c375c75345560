package org.cellbench.simulator.internal.device;

/**
 * How an instrument measures and writes one quantity. Its error has a mean of zero.
 *
 * @param noise the standard deviation
 */
public record Meter(double resolution, double noise, Notation notation) {}
