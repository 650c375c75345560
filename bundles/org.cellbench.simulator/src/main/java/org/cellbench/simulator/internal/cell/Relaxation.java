package org.cellbench.simulator.internal.cell;

/** First-order settling that is stable for a step of any length, without an exponential. */
final class Relaxation {
    private static final double NEGLIGIBLE = 1e-12;

    private Relaxation() {}

    /** Close to 1 - exp(-timeConstants). */
    static double share(double timeConstants) {
        double series = timeConstants * (1 + timeConstants * (0.5 + timeConstants * (1.0 / 6)));
        return series / (1 + series);
    }

    static double towards(double value, double target, double timeConstants) {
        return flush(value + (target - value) * share(timeConstants));
    }

    /** A value left to decay would become subnormal, which processors handle many times more slowly. */
    static double flush(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
}
