package org.cellbench.chemistry.detect;

/** Measures dT/dt as the least-squares slope of the last 90 s, which is long enough to smooth 0.25 °C steps. */
public final class WarmingDetector {
    private static final double WINDOW_SECONDS = 90;
    private static final double SHORTEST_SPAN_SECONDS = 60;
    private static final int FEWEST_BINS = 3;

    private final Bins bins = new Bins();
    private double slope = Double.NaN;

    public void accept(double seconds, double celsius) {
        if (Double.isNaN(celsius) || !bins.add(seconds, celsius)) {
            return;
        }
        int window = Math.max(FEWEST_BINS, bins.within(WINDOW_SECONDS));
        slope = window <= bins.size() && bins.time(0) - bins.time(window - 1) >= SHORTEST_SPAN_SECONDS
                ? slopeOf(window)
                : Double.NaN;
    }

    /** NaN for the first minute. */
    public double degreesPerSecond() {
        return slope;
    }

    private double slopeOf(int window) {
        double sumT = 0;
        double sumY = 0;
        double sumTt = 0;
        double sumTy = 0;
        double now = bins.time(0);
        for (int age = 0; age < window; age++) {
            double t = bins.time(age) - now;
            double y = bins.mean(age);
            sumT += t;
            sumY += y;
            sumTt += t * t;
            sumTy += t * y;
        }
        return (window * sumTy - sumT * sumY) / (window * sumTt - sumT * sumT);
    }
}
