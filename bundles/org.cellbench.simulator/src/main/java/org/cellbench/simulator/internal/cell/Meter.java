package org.cellbench.simulator.internal.cell;

import java.util.SplittableRandom;

/** Reads true values as a good bench instrument does: with about one count of noise, and in decimal steps. */
final class Meter {
    private static final double COUNTS_PER_VOLT = 1e4;
    private static final double COUNTS_PER_DEGREE = 100;
    private static final double FEWEST_COUNTS_PER_AMP = 1e4;
    private static final double FEWEST_COUNTS_AT_1C = 1e4;
    private static final int BITS = 21;
    private static final long MASK = (1L << BITS) - 1;

    private final SplittableRandom random;
    private final double noise;
    private final double countsPerAmp;

    Meter(double capacityAh, double noise, SplittableRandom random) {
        this.random = random;
        this.noise = noise;
        double counts = FEWEST_COUNTS_PER_AMP;
        while (counts * capacityAh < FEWEST_COUNTS_AT_1C) {
            counts *= 10;
        }
        countsPerAmp = counts;
    }

    double volts(double volts) {
        return read(volts, COUNTS_PER_VOLT);
    }

    /** Noise never shows a current that is not there, or one that flows the other way. */
    double amps(double amps) {
        double reading = amps == 0 ? 0 : read(amps, countsPerAmp);
        return reading * amps > 0 ? reading : 0;
    }

    double celsius(double celsius) {
        return read(celsius, COUNTS_PER_DEGREE);
    }

    /** A whole number over a power of ten is the very double that its decimal text parses to. Adding 0 mends -0. */
    private double read(double value, double countsPerUnit) {
        return Math.rint(value * countsPerUnit + noise * bell()) / countsPerUnit + 0.0;
    }

    /** The sum of three uniform numbers: nearly normal, with a deviation of 1. */
    private double bell() {
        long bits = random.nextLong();
        long sum = (bits & MASK) + ((bits >>> BITS) & MASK) + ((bits >>> (2 * BITS)) & MASK);
        return (double) sum * (2.0 / MASK) - 3;
    }
}
