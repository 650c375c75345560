package org.cellbench.exchange.internal.read;

import java.util.Arrays;
import java.util.Set;
import org.cellbench.core.Numbers;
import org.cellbench.core.run.Totals;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.Layout;
import org.jspecify.annotations.Nullable;

/** Counts a file's charge and energy twice: by its own counters where it has them, and by integrating its current. */
final class Meter {
    private static final double MICROS_PER_HOUR = 3600e6;

    /** Times may be rounded to a second, and the current may peak between rows. */
    private static final double SLACK_HOURS = 1.0 / 3600;

    private static final double SLACK = 1.5;
    private static final double GAP_HOURS = 0.25;
    private static final double GAP_INTERVALS = 100;

    private final @Nullable Gauge capacity;
    private final @Nullable Gauge energy;
    private final Notices notices;
    private final Interval interval = new Interval();

    /** Each in the order of {@link Totals}. */
    private final double[] integral = new double[4];

    private final double[] counted;
    private final double[] moved = new double[4];
    private double longestHours;
    private double leadHours;

    Meter(Layout layout, Set<Measure> trusted, Notices notices) {
        this.notices = notices;
        capacity = gauge(layout, trusted, Measure.CAPACITY, Reading.CAPACITY);
        energy = gauge(layout, trusted, Measure.ENERGY, Reading.ENERGY);
        counted = capacity == null && energy == null ? integral : new double[4];
    }

    private @Nullable Gauge gauge(Layout layout, Set<Measure> trusted, Measure measure, int index) {
        return layout.counter(measure)
                .filter(columns -> trusted.contains(measure))
                .map(columns -> new Gauge(layout, columns, index, notices))
                .orElse(null);
    }

    /**
     * Counts the part of an interval that belongs to the earlier row: half of it, by the trapezoid rule. Where a step
     * begins and its own time says when, the earlier current holds until then, unless rows are missing there.
     */
    void leave(Reading before, Reading reading, boolean newStep) {
        double hours = (reading.micros - before.micros) / MICROS_PER_HOUR;
        double tailHours = hours / 2;
        leadHours = tailHours;
        if (newStep && reading.stepSeconds / 3600 <= hours + SLACK_HOURS) {
            leadHours = Math.min(hours, Math.max(0, reading.stepSeconds) / 3600);
            tailHours = hours - leadHours <= SLACK * longestHours ? hours - leadHours : 0;
        } else if (hours > GAP_HOURS && capacity == null) {
            noteGap(before, reading, hours);
        }
        longestHours = newStep ? 0 : Math.max(longestHours, hours);
        add(integral, before, tailHours);
        if (counted != integral) {
            Arrays.fill(moved, 0);
            add(moved, before, tailHours);
        }
    }

    private void noteGap(Reading before, Reading reading, double hours) {
        if (longestHours > 0
                && hours > GAP_INTERVALS * longestHours
                && (before.direction != 0 || reading.direction != 0)) {
            notices.mismatch(
                    "gap",
                    reading.line,
                    () -> "No row was logged for " + Numbers.duration(hours * 3600)
                            + " before this one. The current is taken to have flowed meanwhile; check that it did.");
        }
    }

    /** Counts the rest of the interval. */
    void reach(@Nullable Reading before, Reading reading, boolean newStep) {
        add(integral, reading, leadHours);
        if (counted == integral) {
            return;
        }
        add(moved, reading, leadHours);
        describe(before == null ? reading : before, reading, newStep);
        interval.first = before == null;
        if (capacity != null) {
            capacity.correct(moved, reading, interval);
        }
        if (energy != null) {
            energy.correct(moved, reading, interval);
        } else {
            // At the edge of a step, only the row under load has the voltage at which the charge moved.
            double volts = before == null || before.direction == reading.direction
                    ? interval.meanVolts
                    : Math.abs(reading.direction == 0 ? before.volts : reading.volts);
            moved[Reading.ENERGY] = moved[Reading.CAPACITY] * volts;
            moved[Reading.ENERGY + 1] = moved[Reading.CAPACITY + 1] * volts;
        }
        for (int i = 0; i < counted.length; i++) {
            counted[i] += moved[i];
        }
    }

    private void describe(Reading before, Reading reading, boolean newStep) {
        double hours = (reading.micros - before.micros) / MICROS_PER_HOUR;
        interval.continuesTest = reading.cycleNumber > 1 && reading.seconds > 0;
        interval.newStep = newStep;
        interval.newCycle = reading.cycleNumber != before.cycleNumber;
        interval.directionBefore = before.direction;
        interval.direction = reading.direction;
        if (reading.direction != 0 || (reading.amps != 0 && before.direction == 0)) {
            interval.lastSign = reading.amps > 0 ? 1 : -1;
        }
        interval.meanVolts = (Math.abs(before.volts) + Math.abs(reading.volts)) / 2;
        interval.mostAh = SLACK * Math.max(Math.abs(before.amps), Math.abs(reading.amps)) * (hours + SLACK_HOURS);
        interval.line = reading.line;
    }

    private static void add(double[] totals, Reading reading, double hours) {
        double ah = Math.abs(reading.amps) * hours;
        int side = reading.amps > 0 ? 0 : 1;
        totals[Reading.CAPACITY + side] += ah;
        totals[Reading.ENERGY + side] += ah * Math.abs(reading.volts);
    }

    Totals counted() {
        return totals(counted);
    }

    Totals integral() {
        return totals(integral);
    }

    private static Totals totals(double[] values) {
        return new Totals(values[0], values[1], values[2], values[3]);
    }
}
