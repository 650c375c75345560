package org.cellbench.chemistry.liion.internal;

import java.util.List;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.chemistry.recipe.Window;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;

/** The constant-current, constant-voltage charge. */
final class CcCv {
    static final double FASTEST_RATE = 3;

    private static final String PRECHARGE = "precharge";
    private static final String CONSTANT_CURRENT = "constant-current";
    private static final String CONSTANT_VOLTAGE = "constant-voltage";
    private static final String WAIT = "wait";
    private static final String STANDBY = "standby";
    private static final String RECHARGE = "recharge";

    private static final Window WINDOW =
            Window.of("0 degC", "45 degC", "0 degC", "55 degC", "current flows; outside, the charge waits.");
    private static final Parameter CURRENT = Parameter.of("current", "0.7C", "The constant current.")
            .usually("", "1C")
            .within("", "3C");
    private static final Parameter VOLTAGE = Parameter.optional(
                    "voltage",
                    Dimension.VOLTAGE,
                    "The constant voltage. By default the cell's `charge-voltage`, 4.2 V, which it never exceeds, the supply's tolerance included.")
            .alsoCalled("charge-voltage");
    private static final Parameter TAPER = Parameter.of(
                    "taper-current", "0.07C", "The cell is full once the current has fallen this far.")
            .usually("0.07C", "0.1C");
    private static final Parameter PRECHARGE_CURRENT = Parameter.of(
                    "precharge-current", "0.1C", "The current for a flat cell.")
            .usually("", "0.1C")
            .within("", "0.2C");
    private static final Parameter PRECHARGE_VOLTAGE = Parameter.optional(
            "precharge-voltage",
            Dimension.VOLTAGE,
            "A cell at or below this is flat. By default 0.1 V under the cell's `end-voltage`: 2.9 V.");
    private static final Parameter TRANSFER_TIMER = Parameter.of(
                    "transfer-timer", "60 min", "A cell that is still flat by then is faulty.")
            .within("", "4 h")
            .alsoCalled("precharge-time");
    private static final Parameter COMPLETION_TIMER =
            Parameter.of("completion-timer", "4 h", "The longest time at constant voltage.");
    private static final Parameter TOTAL_TIMER = Parameter.of(
                    "total-timer", "720 min", "The longest charge, waits included.")
            .usually("", "720 min")
            .alsoCalled("time");
    private static final Parameter CUTOFF = Parameter.optional(
                    "temperature-cutoff", Dimension.TEMPERATURE, "The charge ends for good at this cell temperature.")
            .within("", "57 degC");
    private static final Parameter STANDBY_TIME = Parameter.of(
                    "standby-time", "0 h", "How long to keep the cell full afterwards, not counting its top-ups.")
            .within("0 h", "");
    private static final Parameter RECHARGE_TIMER = Parameter.of(
                    "recharge-timer", "24 h", "In standby, the rest between two top-ups.")
            .within("1 min", "");

    private CcCv() {}

    static ChargeMethod method() {
        return new ChargeMethod(
                "cc-cv",
                "A constant current up to the charge voltage, which is then held until the current has tapered.",
                List.of(
                        CURRENT,
                        VOLTAGE,
                        TAPER,
                        PRECHARGE_CURRENT,
                        PRECHARGE_VOLTAGE,
                        TRANSFER_TIMER,
                        COMPLETION_TIMER,
                        TOTAL_TIMER,
                        WINDOW.lowest(),
                        WINDOW.highest(),
                        CUTOFF,
                        STANDBY_TIME,
                        RECHARGE_TIMER),
                CcCv::build);
    }

    private static Procedure build(Cell cell, Arguments arguments, Findings findings) {
        double volts = arguments.valueOr(VOLTAGE, LiIon.chargeVolts(cell) * cell.series());
        double flatVolts = arguments.valueOr(PRECHARGE_VOLTAGE, (LiIon.endVolts(cell) - 0.1) * cell.series());
        review(cell, arguments, volts, flatVolts, findings);
        double amps = arguments.value(CURRENT);
        Drive drive = Drive.charge(amps, volts);
        End outside = WINDOW.left(arguments, WAIT);
        End total = Ends.totalTimer(arguments.value(TOTAL_TIMER));
        End full = Ends.taper(arguments.value(TAPER)).then(STANDBY);
        // The supply holds the string's voltage, so only this keeps its fullest cell from being overcharged.
        End cellFull = End.when(Measure.HIGHEST_CELL.above(LiIon.chargeVolts(cell) + 0.05), Reason.VOLTAGE_LIMIT)
                .then(STANDBY);
        List<End> strings = cell.series() > 1 ? List.of(cellFull) : List.of();
        return Procedure.of(
                        Phase.of(
                                        PRECHARGE,
                                        Drive.charge(Math.min(amps, arguments.value(PRECHARGE_CURRENT)), volts),
                                        outside,
                                        End.when(
                                                        Measure.LOWEST_CELL.above(flatVolts / cell.series() + 1e-9),
                                                        Reason.VOLTAGE_LIMIT)
                                                .then(CONSTANT_CURRENT)
                                                .alsoAtEntry(),
                                        Ends.transferTimer(arguments.value(TRANSFER_TIMER), flatVolts),
                                        total)
                                .or(strings),
                        Phase.of(
                                        CONSTANT_CURRENT,
                                        drive,
                                        outside,
                                        End.when(Measure.AT_LIMIT.above(0), Reason.VOLTAGE_LIMIT)
                                                .then(CONSTANT_VOLTAGE),
                                        total)
                                .or(strings),
                        Phase.of(
                                        CONSTANT_VOLTAGE,
                                        drive,
                                        outside,
                                        full,
                                        Ends.timer(arguments.value(COMPLETION_TIMER), Reason.COMPLETION_TIMER)
                                                .then(STANDBY),
                                        total)
                                .or(strings),
                        Phase.of(WAIT, Drive.OFF, WINDOW.regained(arguments, PRECHARGE), total),
                        Phase.of(
                                        STANDBY,
                                        Drive.OFF,
                                        Ends.timer(arguments.value(STANDBY_TIME), Reason.TIMER),
                                        End.when(
                                                        Measure.VISIT_TIME.atLeast(arguments.value(RECHARGE_TIMER)),
                                                        Reason.TIMER)
                                                .then(RECHARGE))
                                .asAftercare(),
                        Phase.of(
                                        RECHARGE,
                                        drive,
                                        WINDOW.left(arguments, STANDBY),
                                        full,
                                        End.when(
                                                        Measure.VISIT_TIME.atLeast(arguments.value(COMPLETION_TIMER)),
                                                        Reason.COMPLETION_TIMER)
                                                .then(STANDBY))
                                .or(strings)
                                .asAftercare())
                .or(List.of(Ends.temperatureCutoff(arguments.value(CUTOFF))));
    }

    private static void review(Cell cell, Arguments arguments, double volts, double flatVolts, Findings findings) {
        WINDOW.review(arguments, findings);
        double highest = LiIon.chargeVolts(cell) * cell.series();
        if (volts > highest + 1e-9) {
            findings.error(
                    VOLTAGE.name(),
                    Dimension.VOLTAGE.format(volts) + " is above this battery's charge voltage, "
                            + Dimension.VOLTAGE.format(highest)
                            + ". Lower it, or set the cell's `charge-voltage` from its data sheet.");
        } else if (volts <= flatVolts) {
            findings.error(
                    VOLTAGE.name(),
                    Dimension.VOLTAGE.format(volts)
                            + " is the voltage of a flat battery. Raise it, or write `/cell` if it is meant for each cell.");
        }
        if (flatVolts < (LiIon.endVolts(cell) - 0.5) * cell.series() - 1e-9) {
            findings.error(
                    PRECHARGE_VOLTAGE.name(), "A flat cell would get the full current. Raise `precharge-voltage`.");
        }
        if (arguments.value(TAPER) >= arguments.value(CURRENT)) {
            findings.warning(
                    TAPER.name(), "`taper-current` is not below `current`, so the voltage is never held. Lower it.");
        }
        if (cell.coulombs() / arguments.value(CURRENT) > arguments.value(TOTAL_TIMER)) {
            findings.warning(
                    CURRENT.name(),
                    "At this current the total timer ends the charge before the cell is full. Raise `total-timer`.");
        }
    }
}
