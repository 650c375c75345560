package org.cellbench.chemistry.detect;

/**
 * A signal's recent history as means over a few seconds each, so that a detector behaves alike at any sample period.
 * A running median of three goes first, which removes any single outlier.
 */
final class Bins {
    static final double SECONDS = 5;
    static final int KEPT = 32;

    private final double[] times = new double[KEPT];
    private final double[] means = new double[KEPT];
    private int closed;

    private int readings;
    private double previous;
    private double previousTime;
    private double beforePrevious;

    private int count;
    private double opened;
    private double timeSum;
    private double sum;

    /** Takes a reading, and says whether that closed a bin. */
    boolean add(double seconds, double value) {
        boolean closes = false;
        if (readings >= 2) {
            double median =
                    Math.max(Math.min(beforePrevious, previous), Math.min(Math.max(beforePrevious, previous), value));
            opened = count == 0 ? previousTime : opened;
            count++;
            timeSum += previousTime;
            sum += median;
            closes = seconds - opened >= SECONDS - 1e-6;
        } else {
            readings++;
        }
        beforePrevious = previous;
        previous = value;
        previousTime = seconds;
        if (closes) {
            times[closed % KEPT] = timeSum / count;
            means[closed % KEPT] = sum / count;
            closed++;
            emptyOpenBin();
        }
        return closes;
    }

    void clear() {
        closed = 0;
        readings = 0;
        emptyOpenBin();
    }

    private void emptyOpenBin() {
        count = 0;
        timeSum = 0;
        sum = 0;
    }

    int size() {
        return Math.min(closed, KEPT);
    }

    /** How many of the newest bins lie within a span of time. */
    int within(double seconds) {
        int bins = 0;
        while (bins < size() && time(0) - time(bins) < seconds) {
            bins++;
        }
        return bins;
    }

    /** The newest bin has age 0. */
    double mean(int age) {
        return means[(closed - 1 - age) % KEPT];
    }

    double time(int age) {
        return times[(closed - 1 - age) % KEPT];
    }
}
