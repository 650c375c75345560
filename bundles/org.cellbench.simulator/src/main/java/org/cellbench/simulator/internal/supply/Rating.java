package org.cellbench.simulator.internal.supply;

/**
 * What one output can be set to.
 *
 * @param volts negative for a negative rail
 */
record Rating(double volts, double leastAmps, double amps, double voltsStep, double ampsStep) {
    /** An output that is set in millivolts and milliamps from zero. */
    static Rating of(double volts, double amps) {
        return new Rating(volts, 0, amps, 0.001, 0.001);
    }
}
