package org.cellbench.store;

/** Consecutive rows, summed up for a plot. Its times are those of its first and last rows. */
public record Bucket(long rows, long firstMicros, long lastMicros, Range volts, Range amps, Range celsius) {
    /** One quantity over those rows. What was not measured is {@link org.cellbench.core.Sample#ABSENT}. */
    public record Range(double first, double min, double max, double last) {}
}
