package org.cellbench.core;

import java.util.List;

/**
 * One set of readings from a channel. Voltage and current are always real measurements; a sensor that the channel does
 * not have is {@link #ABSENT}. A sensor that is fitted but gave no valid reading never makes a sample.
 *
 * @param micros monotonic time in microseconds
 * @param volts across the whole battery
 * @param amps positive charges the cell
 * @param celsius on the cell
 * @param ambientCelsius of the air or the chamber
 * @param cellVolts each cell of a string, from the negative end; empty without cell taps
 */
public record Sample(
        long micros, double volts, double amps, double celsius, double ambientCelsius, List<Double> cellVolts) {
    public static final double ABSENT = Double.NaN;
    public static final double MICROS_PER_SECOND = 1e6;

    public Sample {
        // NaN is neither above nor below anything, so it would slip past a limit check.
        if (!Double.isFinite(volts)
                || !Double.isFinite(amps)
                || Double.isInfinite(celsius)
                || Double.isInfinite(ambientCelsius)) {
            throw new IllegalArgumentException(
                    "A reading is not finite: " + volts + " V, " + amps + " A, " + celsius + " degC");
        }
        cellVolts = List.copyOf(cellVolts);
    }

    public Sample(long micros, double volts, double amps, double celsius) {
        this(micros, volts, amps, celsius, ABSENT, List.of());
    }

    public static long toMicros(double seconds) {
        return Math.round(seconds * MICROS_PER_SECOND);
    }

    public double seconds() {
        return micros / MICROS_PER_SECOND;
    }

    public boolean hasTemperature() {
        return !Double.isNaN(celsius);
    }

    public boolean hasAmbient() {
        return !Double.isNaN(ambientCelsius);
    }

    /** The same readings on another time scale. */
    public Sample at(long otherMicros) {
        return new Sample(otherMicros, volts, amps, celsius, ambientCelsius, cellVolts);
    }
}
