package org.cellbench.chemistry;

/** From {@code least} to {@code most}, both included. */
public record Range(double least, double most) {
    public boolean contains(double value) {
        // A figure that equals a bound on paper may differ from it in the last bit.
        return value >= least - Math.abs(least) * 1e-9 && value <= most + Math.abs(most) * 1e-9;
    }

    public Range times(double factor) {
        return new Range(least * factor, most * factor);
    }
}
