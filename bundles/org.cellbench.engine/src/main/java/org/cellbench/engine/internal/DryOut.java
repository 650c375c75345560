package org.cellbench.engine.internal;

import org.cellbench.chemistry.Envelope;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.jspecify.annotations.Nullable;

/**
 * Tells a dried-out cell by a leap of its voltage, when a charge begins or on the way. A healthy string that recovers
 * from a discharge also gains tenths of a volt between two samples, so on the way only a leap beyond the trend counts.
 */
final class DryOut {
    private static final double FLAT_SHARE = 0.85;
    /** Well above any voltmeter's noise. */
    private static final double LEAST_LEAP_VOLTS = 0.06;

    private static final double LEAST_LEAP_VOLTS_PER_CELL = 0.015;
    /** Leads, a fuse and a holder can have this much, which is more than a large cell has when it is dry. */
    private static final double WIRING_OHMS = 0.15;

    private final Cell cell;
    private final Envelope envelope;

    private double restVolts = Double.NaN;
    private @Nullable Sample last;
    /** The fastest of the recent changes, since any one of them may be mostly noise. */
    private double voltsPerSecond = Double.NaN;

    DryOut(Cell cell, Envelope envelope) {
        this.cell = cell;
        this.envelope = envelope;
    }

    /** The setpoint has changed; {@code fromVolts} is NaN unless the cell was at rest. */
    void restart(double fromVolts) {
        restVolts = fromVolts;
        last = null;
        voltsPerSecond = Double.NaN;
    }

    /** Takes a believed sample in which current flowed. */
    void remember(Sample sample) {
        if (last != null && sample.seconds() > last.seconds()) {
            double rise = Math.abs(sample.volts() - last.volts()) / (sample.seconds() - last.seconds());
            voltsPerSecond = Double.isNaN(voltsPerSecond) ? rise : Math.max(rise, voltsPerSecond / 2);
        }
        last = sample;
    }

    /** How far a healthy battery may have moved since the last sample; NaN until there is a trend. */
    double drift(Sample sample) {
        return last == null ? Double.NaN : 2 * voltsPerSecond * (sample.seconds() - last.seconds());
    }

    @Nullable
    Trip check(Sample sample, Setpoint active) {
        double from = last == null ? restVolts : last.volts();
        double trend = last == null ? 0 : drift(sample);
        double leap = sample.volts() - from - trend;
        // A supply's ammeter may lag its output, so a low reading is believed only at the voltage limit.
        boolean limited = sample.volts() > 0.97 * active.limitVolts();
        double ohms = leap / (limited ? sample.amps() : Math.max(sample.amps(), active.amps()));
        // A flat cell leaps up by itself, and a frozen one has a high resistance by right.
        boolean telling = from > FLAT_SHARE * envelope.nominalVolts() && !(sample.celsius() < 0);
        return telling && isTooHigh(leap, ohms)
                ? new Trip(
                        "dried-out-cell",
                        "The cell has dried out: it leapt to " + Dimension.VOLTAGE.format(sample.volts())
                                + " through a resistance of " + Dimension.RESISTANCE.format(ohms)
                                + ". Check its contacts; if they are good, replace it.")
                : null;
    }

    /** The first leap is that of every cell and of the wiring; a later one may be one cell's. */
    private boolean isTooHigh(double leap, double ohms) {
        double driedVolts = envelope.symptoms().driedVolts() * (last == null ? cell.series() : 1);
        boolean wiring = last == null && ohms < WIRING_OHMS && leap < driedVolts / 2;
        return leap > Math.max(LEAST_LEAP_VOLTS, LEAST_LEAP_VOLTS_PER_CELL * cell.series())
                && ohms * cell.capacityAh() > driedVolts
                && !wiring;
    }
}
