package org.cellbench.engine.internal;

import java.util.Collections;
import java.util.List;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the samples and the plan: publishes each as measures, has the guard and the cell check judge it, and
 * asks for a second reading before a lone one can trip or end anything.
 */
final class Watch {
    private static final List<Measure> SAVED =
            List.of(Measure.CAPACITY, Measure.RESISTANCE, Measure.LOADED_VOLTAGE, Measure.RELEASED);

    private final Cell cell;
    private final double[] values;
    private final boolean obeys;
    private final CellCheck cellCheck;
    private final SpikeScreen screen;

    private boolean inDoubt;
    private int believed;
    private boolean flowed;
    /** The fault that an operator has cleared, until a sample has shown that it may be. */
    private String cleared = "";

    Watch(Program program, double[] values, boolean obeys) {
        this.cell = program.cell();
        this.values = values;
        this.obeys = obeys;
        this.cellCheck = new CellCheck(cell, program.envelope());
        this.screen = new SpikeScreen(cell);
    }

    void publish(Sample sample, Setpoint active) {
        double amps = Math.abs(sample.amps());
        boolean flows = !active.isOff() && amps > 0.02 * active.amps();
        flowed |= flows;
        // A trace may begin with a rest, whose current says nothing about the step.
        double current = obeys || flowed ? amps : Double.NaN;
        values[Measure.VOLTAGE.slot()] = sample.volts();
        values[Measure.CURRENT.slot()] = current;
        values[Measure.POWER.slot()] = current * Math.abs(sample.volts());
        values[Measure.TEMPERATURE.slot()] = sample.celsius();
        values[Measure.AMBIENT.slot()] = sample.ambientCelsius();
        List<Double> cells = sample.cellVolts();
        values[Measure.HIGHEST_CELL.slot()] = cells.isEmpty() ? sample.volts() / cell.series() : Collections.max(cells);
        values[Measure.LOWEST_CELL.slot()] = cells.isEmpty() ? sample.volts() / cell.series() : Collections.min(cells);
        if (flows) {
            values[Measure.LOADED_VOLTAGE.slot()] = sample.volts();
        }
    }

    /** Judges a cell at rest; {@code before} is its last sample if the run was interrupted. */
    @Nullable
    Trip checkAtRest(Sample sample, Guard guard, @Nullable Sample before) {
        Trip trip = cellCheck.check(sample, Setpoint.OFF, 0);
        trip = trip != null ? trip : guard.check(sample, Setpoint.OFF);
        if (trip == null && cleared.equals(Trip.MAX_TEMPERATURE) && before != null) {
            return cellCheck.fused(cleared, before);
        } else if (trip == null && !cleared.isEmpty()) {
            return guard.holds(cleared, values[Measure.LOWEST_CELL.slot()], values[Measure.HIGHEST_CELL.slot()]);
        }
        return trip != null || before == null ? trip : cellCheck.changed(before, sample);
    }

    @Nullable
    Trip check(Sample sample, Setpoint active, Step step, double stepChargeAh) {
        // The cell check goes first only because it can name the cause.
        Trip trip = obeys ? cellCheck.check(sample, active, stepChargeAh) : null;
        trip = trip != null ? trip : step.guard().check(sample, active);
        if (trip != null || !obeys) {
            return trip;
        }
        double maxSeconds = step.activity().bounds().maxSeconds();
        return values[Measure.TIME.slot()] > maxSeconds
                ? new Trip(
                        "max-time",
                        "Step " + step.activity().step() + " has not ended in " + Numbers.duration(maxSeconds)
                                + ". Check its `until`, or raise `max-time`.")
                : step.guard().supervise(sample, active, stepChargeAh);
    }

    @Nullable
    Trip vet(Setpoint wanted, Setpoint active, Sample sample, Guard guard) {
        Trip trip = obeys && active.isOff() && !wanted.isOff() ? cellCheck.beforeSwitchingOn(sample, wanted) : null;
        return trip != null ? trip : guard.vet(wanted, sample);
    }

    /** A reading that leaps is doubted, and so is a decisive one that has no trend behind it. A second is always believed. */
    boolean wantsSecondReading(Sample sample, boolean decisive) {
        boolean leaps = screen.leaps(sample);
        return (leaps || (decisive && believed == 0)) && doubts();
    }

    /** Doubts a reading, unless the one before was doubted too. */
    boolean doubts() {
        inDoubt = !inDoubt;
        return inDoubt;
    }

    boolean isInDoubt() {
        return inDoubt;
    }

    void believe(Sample sample, Setpoint active) {
        inDoubt = false;
        cleared = "";
        believed = Math.min(believed + 1, 2);
        cellCheck.remember(sample, active);
    }

    /** 0, 1, or 2 for more. */
    int believedSinceSwitch() {
        return believed;
    }

    void switched(long micros, Setpoint before) {
        believed = 0;
        screen.restart();
        cellCheck.switched(micros, before);
    }

    void resuming(Outcome from) {
        cleared = from.state() == RunState.FAULTED ? from.reason() : cleared;
        inDoubt = false;
    }

    void save(Memo memo) {
        memo.put("cleared", cleared);
        SAVED.forEach(measure -> memo.putNumbers(measure.word(), values[measure.slot()]));
    }

    void restore(Memo memo) {
        cleared = memo.text("cleared");
        SAVED.forEach(measure -> values[measure.slot()] = memo.numbers(measure.word())[0]);
    }

    static String describe(Sample sample) {
        return Numbers.significant(sample.volts(), 6) + " V"
                + (sample.hasTemperature() ? " and " + Dimension.TEMPERATURE.format(sample.celsius()) : "");
    }

    static Trip absurd(Sample sample) {
        return new Trip(
                "bad-reading",
                "No cell reads " + describe(sample) + " at " + Dimension.CURRENT.format(sample.amps())
                        + ". Check the sensors and their wiring.");
    }

    static Trip unusable(Step step) {
        return new Trip(
                "plan-error",
                step.activity().at()
                        + ": the level of this step is negative or unknown. Check the variables that it uses.");
    }

    static Trip spinning() {
        return new Trip(
                "plan-error",
                "The plan loops without taking any time. Check the conditions of its `repeat` and of the steps inside.");
    }
}
