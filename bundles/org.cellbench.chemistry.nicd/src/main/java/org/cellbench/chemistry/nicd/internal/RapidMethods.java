package org.cellbench.chemistry.nicd.internal;

import java.util.List;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.chemistry.recipe.RapidCharge;
import org.cellbench.chemistry.recipe.Window;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;

/** The one-hour charges, which sense that the cell is full. */
final class RapidMethods {
    private static final RapidCharge FRAME = new RapidCharge(
            Window.of(
                    "10 degC",
                    "40 degC",
                    "0 degC",
                    "45 degC",
                    "the rapid phase starts; outside, the cell only trickles."),
            "initial",
            Parameter.of("initial-current", "0.2C", "The current for a flat cell.")
                    .usually("", "0.3C")
                    .within("", "0.5C"),
            Parameter.of("switch-voltage", "0.9 V/cell", "The rapid current starts at this voltage.")
                    .usually("0.8 V/cell", "1.0 V/cell")
                    .within("0.5 V/cell", "1.3 V/cell"),
            NiCd.TRICKLE);
    private static final Parameter CURRENT = RapidCharge.CURRENT.within("", "4C");
    private static final Parameter DROP = Parameter.of(
                    "minus-delta-v", "15 mV/cell", "The charge ends this far below the voltage peak.")
            .usually("15 mV/cell", "20 mV/cell")
            .within("", "50 mV/cell");
    private static final Parameter WARMING = Parameter.of(
                    "dt-dt", "1 degC/min", "The charge ends when the cell warms this fast.")
            .usually("0.5 degC/min", "2 degC/min")
            .within("", "4 degC/min");
    private static final Parameter VOLTAGE_LIMIT = Parameter.of(
                    "voltage-limit", "1.95 V/cell", "Backup: the charge ends at this voltage.")
            .usually("1.6 V/cell", "")
            .within("1.3 V/cell", "1.95 V/cell");

    static final Parameter TOTAL_TIMER = Parameter.optional(
                    "total-timer",
                    Dimension.TIME,
                    "Backup: the longest charge. By default, the time in which the current puts in 150 % of the capacity.")
            .alsoCalled("time");

    private RapidMethods() {}

    static ChargeMethod minusDeltaV() {
        return new ChargeMethod(
                "minus-delta-v",
                "A rapid charge that ends when the voltage has fallen from its peak, at 110 to 120 % of the capacity.",
                FRAME.parameters(
                        CURRENT,
                        DROP,
                        RapidCharge.INITIAL_DELAY,
                        WARMING.byDefault(""),
                        VOLTAGE_LIMIT,
                        TOTAL_TIMER,
                        NiCd.CUTOFF),
                (cell, arguments, findings) -> {
                    RapidCharge.reviewDrop(cell, arguments.value(CURRENT), findings);
                    return build(cell, arguments, findings);
                });
    }

    static ChargeMethod dtDt() {
        return new ChargeMethod(
                "dt-dt",
                "A rapid charge that ends when the cell starts to warm quickly, at 100 to 110 % of the capacity. It needs a thermometer.",
                FRAME.parameters(
                        CURRENT,
                        WARMING,
                        DROP.byDefault(""),
                        RapidCharge.INITIAL_DELAY,
                        VOLTAGE_LIMIT,
                        TOTAL_TIMER,
                        NiCd.CUTOFF),
                (cell, arguments, findings) -> build(cell, arguments, findings).needingThermometer(true));
    }

    /** The total timer, which also counts what a flat cell took before the rapid phase. */
    static End totalTimer(Cell cell, double amps, Arguments arguments, Findings findings) {
        double seconds = arguments.valueOr(TOTAL_TIMER, 1.5 * cell.coulombs() / amps);
        RapidCharge.reviewTimer(cell, amps, seconds, TOTAL_TIMER, findings);
        return End.when(
                Measure.PHASE_TIME
                        .atLeast(seconds)
                        .or(Measure.CHARGE.atLeast(Math.max(amps * seconds, 1.5 * cell.coulombs()))),
                Reason.TOTAL_TIMER);
    }

    private static Procedure build(Cell cell, Arguments arguments, Findings findings) {
        double amps = arguments.value(CURRENT);
        List<End> ends = List.of(
                End.when(Measure.MINUS_DELTA_V.atLeast(arguments.value(DROP)), Reason.MINUS_DELTA_V),
                End.when(Measure.DT_DT.atLeast(arguments.value(WARMING)), Reason.DT_DT),
                Ends.voltageLimit(arguments.value(VOLTAGE_LIMIT)),
                totalTimer(cell, amps, arguments, findings));
        return FRAME.build(arguments, findings, amps, NiCd.ceiling(cell), arguments.value(NiCd.CUTOFF), ends)
                .detectingAfter(arguments.value(RapidCharge.INITIAL_DELAY));
    }
}
