package org.cellbench.analysis;

/** Quotients of measured totals. */
final class Ratios {
    private Ratios() {}

    /** NaN where there is nothing to divide by. */
    static double of(double part, double whole) {
        return whole > 0 ? part / whole : Double.NaN;
    }
}
