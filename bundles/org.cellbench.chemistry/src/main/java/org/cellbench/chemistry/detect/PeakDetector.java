package org.cellbench.chemistry.detect;

import java.util.Arrays;

/**
 * Follows a nickel cell's voltage to its peak and beyond, for the -ΔV and plateau ends.
 *
 * <p>Only readings at a steady current count. They are averaged over a window that grows with their noise, from 45 s to
 * 150 s, so the answer lags by half of that.
 */
public final class PeakDetector {
    private static final double SHORTEST_WINDOW_SECONDS = 45;
    private static final double LONGEST_WINDOW_SECONDS = 150;
    private static final int FEWEST_BINS = 4;
    /** Enough to outvote two bad readings in a row at a slow sample period. */
    private static final int STURDY_BINS = 7;
    /** The noise that the window aims to leave, a tenth of the smallest usual -ΔV. */
    private static final double QUIET_VOLTS_PER_CELL = 0.4e-3;

    private static final double NEW_PEAK_VOLTS_PER_CELL = 0.5e-3;
    /** After a pause this long the voltage takes a while to climb back, which must not look like a drop. */
    private static final double LONG_PAUSE_SECONDS = 8;
    /** After one this long the cell has cooled and relaxed, and the old peak says nothing. */
    private static final double FORGETTING_PAUSE_SECONDS = 120;

    private static final double RECOVERY_PER_PAUSE = 10;
    /** A current that has sagged by more lowers the voltage by itself. */
    private static final double SAG = 0.95;

    private final int series;
    private final double delaySeconds;
    private final CurrentLevel level = new CurrentLevel();
    private final Bins bins = new Bins();
    private final double[] sorted = new double[Bins.KEPT];

    private double detectsFrom = Double.NaN;
    private double noiseVolts;
    private int noiseReadings;
    private double peak = Double.NaN;
    private double ampsAtPeak;
    private double recoveringUntil;
    private double peakSincePause;
    private double climbedSeconds;
    private double mark = Double.NaN;
    private double markSeconds;
    private double drop;
    private double plateau;

    /** Starts a search; {@code delaySeconds} counts from when the current first flows. */
    public PeakDetector(int series, double delaySeconds) {
        this.series = series;
        this.delaySeconds = delaySeconds;
    }

    public void accept(double seconds, double volts, double amps) {
        switch (level.take(seconds, amps)) {
            case RAISED, LOWERED -> {
                // The voltage needs minutes to follow a lower current, and a stored cell answers a higher one with a
                // false peak.
                detectsFrom = level.since() + delaySeconds;
                forget();
            }
            case BACK -> afterPause(seconds, level.pauseSeconds());
            case STEADY -> {
                if (seconds >= detectsFrom && bins.add(seconds, volts)) {
                    follow(seconds);
                }
            }
            case UNSTEADY -> {}
        }
    }

    /** How far the voltage is below its peak, for the whole battery. */
    public double dropVolts() {
        return drop;
    }

    /** For how long the voltage has made no new peak. */
    public double plateauSeconds() {
        return plateau;
    }

    private void afterPause(double seconds, double pause) {
        if (pause >= FORGETTING_PAUSE_SECONDS) {
            forget();
        } else if (pause >= LONG_PAUSE_SECONDS) {
            bins.clear();
            recoveringUntil = seconds + RECOVERY_PER_PAUSE * pause;
            peakSincePause = Double.NEGATIVE_INFINITY;
            markSeconds += pause;
        }
    }

    private void forget() {
        bins.clear();
        peak = Double.NaN;
        mark = Double.NaN;
        drop = 0;
        plateau = 0;
    }

    private void follow(double seconds) {
        if (bins.size() < FEWEST_BINS) {
            return;
        }
        learnNoise();
        double quiet = QUIET_VOLTS_PER_CELL * series;
        int wanted = (int)
                Math.min(bins.within(LONGEST_WINDOW_SECONDS), Math.ceil(noiseVolts * noiseVolts / (quiet * quiet)));
        int window =
                Math.max(Math.min(STURDY_BINS, bins.size()), Math.max(wanted, bins.within(SHORTEST_WINDOW_SECONDS)));
        double volts = trimmedMean(window);
        // What noise the window could not remove lifts the peak and deepens the dips.
        double allowance = 3 * Math.max(0, noiseVolts / Math.sqrt(window) - quiet);
        if (!(volts - allowance <= peak) || level.amps() < SAG * ampsAtPeak) {
            peak = volts - allowance;
            ampsAtPeak = level.amps();
        }
        drop = Math.max(0, peak - volts);
        if (seconds < recoveringUntil) {
            drop = isStillClimbing(seconds, volts) ? 0 : drop;
        }
        if (!(volts < mark + NEW_PEAK_VOLTS_PER_CELL * series)) {
            mark = volts;
            markSeconds = seconds;
        }
        plateau = Math.max(0, seconds - markSeconds);
    }

    /** The recovery is over once the voltage has stopped rising for half as long as the pause lasted. */
    private boolean isStillClimbing(double seconds, double volts) {
        if (volts > peakSincePause) {
            peakSincePause = volts;
            climbedSeconds = seconds;
        } else if (seconds - climbedSeconds >= Math.max(2 * Bins.SECONDS, level.pauseSeconds() / 2)) {
            recoveringUntil = seconds;
        }
        return seconds < recoveringUntil;
    }

    /** A second difference is blind to the slope. Scaled so, its mean size is about a bin's standard deviation. */
    private void learnNoise() {
        double size = 0.7 * Math.abs(bins.mean(0) - bins.mean(1) - bins.mean(2) + bins.mean(3));
        noiseReadings = Math.min(noiseReadings + 1, 40);
        noiseVolts += (size - noiseVolts) / noiseReadings;
    }

    /** The mean without the highest and the lowest bins, where a burst of bad readings would be. */
    private double trimmedMean(int window) {
        for (int age = 0; age < window; age++) {
            sorted[age] = bins.mean(age);
        }
        Arrays.sort(sorted, 0, window);
        int trimmed = window < STURDY_BINS ? 1 : 2;
        double sum = 0;
        for (int i = trimmed; i < window - trimmed; i++) {
            sum += sorted[i];
        }
        return sum / (window - 2 * trimmed);
    }
}
