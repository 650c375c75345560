package org.cellbench.engine.internal;

import java.util.List;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.Range;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.jspecify.annotations.Nullable;

/** Holds a cell to its limits. It knows nothing of plans or methods, and all it can say is "switch off". */
final class Guard {
    private static final double GENTLE_RATE = 0.201;

    private final Cell cell;
    private final Limits limits;

    Guard(Cell cell, Limits limits) {
        this.cell = cell;
        this.limits = limits;
    }

    /** No cell and no sensor gives such a reading, so it is not a measurement at all. */
    boolean isAbsurd(Sample sample) {
        return Math.abs(sample.volts()) > Math.max(100, 10 * limits.volts().most())
                || Math.abs(sample.amps()) > Math.max(100, cell.amps(300))
                || sample.celsius() < -100
                || sample.celsius() > 1000;
    }

    /** Checks a sample that was taken under a setpoint. */
    @Nullable
    Trip check(Sample sample, Setpoint active) {
        double amps = Math.abs(sample.amps());
        // A pack whose own protection has opened reads 0 V while its cells are safe.
        boolean discharging = active.discharges() && !(cell.protectedPack() && amps < active.amps() / 2);
        if (sample.volts() > limits.volts().most()) {
            return past(
                    Trip.MAX_VOLTAGE,
                    "The voltage",
                    Dimension.VOLTAGE,
                    sample.volts(),
                    limits.volts().most());
        } else if (discharging && sample.volts() < limits.volts().least()) {
            return past(
                    Trip.MIN_VOLTAGE,
                    "The voltage",
                    Dimension.VOLTAGE,
                    sample.volts(),
                    limits.volts().least());
        } else if (amps > limits.maxAmps() * 1.02) {
            // The margin lets a step run at the very limit without tripping on its own noise.
            return past("max-current", "The current", Dimension.CURRENT, amps, limits.maxAmps());
        }
        double hottest = active.charges()
                ? limits.chargeCelsius().most()
                : limits.celsius().most();
        Trip trip = temperature(sample, limits.celsius().least(), hottest);
        return trip != null || sample.cellVolts().isEmpty() ? trip : cells(sample.cellVolts(), discharging);
    }

    /** Checks a setpoint before it goes out. The cold limit is here, so that a method that stops by itself does not trip it. */
    @Nullable
    Trip vet(Setpoint wanted, Sample sample) {
        if (wanted.amps() > limits.maxAmps() * (1 + 1e-9)) {
            return past(
                    "max-current",
                    "The current that the plan asks for",
                    Dimension.CURRENT,
                    wanted.amps(),
                    limits.maxAmps());
        } else if (!wanted.charges()) {
            return null;
        } else if (wanted.limitVolts() > limits.volts().most() * 1.02) {
            return past(
                    Trip.MAX_VOLTAGE,
                    "The voltage that the plan asks for",
                    Dimension.VOLTAGE,
                    wanted.limitVolts(),
                    limits.volts().most());
        }
        return temperature(
                sample, limits.chargeCelsius().least(), limits.chargeCelsius().most());
    }

    /** Checks that the instruments obey, and that a charge does not go on past all reason. */
    @Nullable
    Trip supervise(Sample sample, Setpoint active, double stepChargeAh) {
        // In a load's own power or resistance mode the current moves between samples.
        double allowed = active.amps() * (active.level() > 0 ? 2 : 1.25) + Math.max(cell.amps(0.1), 0.05);
        if (Math.abs(sample.amps()) > allowed) {
            return new Trip(
                    "over-current",
                    "The current is " + Dimension.CURRENT.format(Math.abs(sample.amps())) + ", but "
                            + Dimension.CURRENT.format(active.amps())
                            + " was set. Look for a short, or for a change at the front panel.");
        } else if (stepChargeAh > limits.maxChargeAh() && sample.amps() > cell.amps(GENTLE_RATE)) {
            return past(
                    "max-charge",
                    "The charge in this step",
                    Dimension.CHARGE,
                    stepChargeAh * 3600,
                    limits.maxChargeAh() * 3600);
        }
        return null;
    }

    /** After a trip on voltage, says why the fault cannot be cleared yet. */
    @Nullable
    Trip holds(String reason, double lowestCell, double highestCell) {
        Range release = limits.releaseVolts();
        if (reason.equals(Trip.MAX_VOLTAGE) && highestCell >= release.most()) {
            return unreleased(reason, highestCell, "below", release.most());
        }
        return reason.equals(Trip.MIN_VOLTAGE) && lowestCell <= release.least()
                ? unreleased(reason, lowestCell, "above", release.least())
                : null;
    }

    private static Trip unreleased(String reason, double volts, String side, double release) {
        return new Trip(
                reason,
                "A cell is at " + Dimension.VOLTAGE.format(volts) + ". The fault can be cleared only once it is " + side
                        + " " + Dimension.VOLTAGE.format(release) + ".");
    }

    private static @Nullable Trip temperature(Sample sample, double coldest, double hottest) {
        if (sample.celsius() > hottest) {
            return past(Trip.MAX_TEMPERATURE, "The temperature", Dimension.TEMPERATURE, sample.celsius(), hottest);
        }
        return sample.celsius() < coldest
                ? past("min-temperature", "The temperature", Dimension.TEMPERATURE, sample.celsius(), coldest)
                : null;
    }

    private @Nullable Trip cells(List<Double> volts, boolean discharging) {
        Range allowed = limits.cellVolts();
        for (int i = 0; i < volts.size(); i++) {
            if (volts.get(i) > allowed.most()) {
                return past(
                        Trip.MAX_VOLTAGE,
                        "The voltage of cell " + (i + 1),
                        Dimension.VOLTAGE,
                        volts.get(i),
                        allowed.most());
            } else if (discharging && volts.get(i) < allowed.least()) {
                return past(
                        Trip.MIN_VOLTAGE,
                        "The voltage of cell " + (i + 1),
                        Dimension.VOLTAGE,
                        volts.get(i),
                        allowed.least());
            }
        }
        return null;
    }

    private static Trip past(String reason, String what, Dimension dimension, double value, double limit) {
        String side = value > limit ? "above" : "below";
        String reading = dimension.format(value);
        String bound = dimension.format(limit);
        return new Trip(
                reason,
                what + (reading.equals(bound) ? " is just " : ", " + reading + ", is ") + side + " the limit of "
                        + bound + ". Inspect the cell and its wiring before going on.");
    }
}
