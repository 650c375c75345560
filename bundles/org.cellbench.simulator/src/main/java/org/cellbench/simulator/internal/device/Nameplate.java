package org.cellbench.simulator.internal.device;

/**
 * What sets one unit apart from others of its model.
 *
 * @param number goes into its serial number
 * @param seed of its noise
 * @param noise multiplies the noise that its model has
 */
public record Nameplate(int number, long seed, double noise) {}
