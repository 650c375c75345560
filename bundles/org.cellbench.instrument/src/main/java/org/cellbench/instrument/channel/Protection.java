package org.cellbench.instrument.channel;

/** The guard's limits, for instruments that can enforce them when the computer cannot. */
public record Protection(double minVolts, double maxVolts, double maxAmps) {}
