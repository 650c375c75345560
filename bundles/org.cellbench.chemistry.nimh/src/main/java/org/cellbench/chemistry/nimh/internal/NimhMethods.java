package org.cellbench.chemistry.nimh.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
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
import org.cellbench.chemistry.recipe.RapidCharge;
import org.cellbench.chemistry.recipe.Trickle;
import org.cellbench.chemistry.recipe.Window;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;

/** The NiMH charge methods. */
final class NimhMethods {
    /** Large cells shed heat slowly, so their insides are hotter than their cans. */
    private static final Set<String> LARGE_SIZES = Set.of("D", "F", "M", "2/3M");
    /** The voltage is also nearly flat in mid-charge, but lower than this. */
    private static final double PLATEAU_VOLTS = 1.42;

    private static final RapidCharge FRAME = new RapidCharge(
            Window.of(
                    "0 degC",
                    "40 degC",
                    "-5 degC",
                    "45 degC",
                    "the rapid phase starts; outside, the cell only trickles."),
            "restoration",
            Parameter.of("restoration-current", "0.2C", "The current for a flat cell.")
                    .usually("0.2C", "0.3C")
                    .within("", "0.5C")
                    .alsoCalled("initial-current"),
            Parameter.of("switch-voltage", "0.8 V/cell", "The rapid current starts at this voltage.")
                    .usually("0.8 V/cell", "1.0 V/cell")
                    .within("0.5 V/cell", "1.3 V/cell"),
            Trickle.of("C/30", "0.033C", "C/20"));
    private static final Parameter CURRENT = Parameter.of(
                    "current", "1C", "The rapid current. Above 1C the vent may open.")
            .usually("0.5C", "1C")
            .within("", "1.5C");
    private static final Parameter DROP = Parameter.of(
                    "minus-delta-v", "5 mV/cell", "The charge ends this far below the voltage peak.")
            .usually("5 mV/cell", "10 mV/cell")
            .within("", "30 mV/cell");
    private static final Parameter WARMING = Parameter.of(
                    "dt-dt",
                    "1 degC/min",
                    "The charge ends when the cell warms this fast, also during the initial delay.")
            .usually("0.8 degC/min", "1 degC/min");
    private static final Parameter PLATEAU = Parameter.optional(
                    "plateau",
                    Dimension.TIME,
                    "The charge ends when the voltage, above 1.42 V a cell, has made no new peak for this long. For modern cells, which drop only 2 to 3 mV.")
            .usually("2 min", "15 min");
    private static final Parameter VOLTAGE_LIMIT = Parameter.of(
                    "voltage-limit", "1.6 V/cell", "The charge ends at this voltage.")
            .usually("1.5 V/cell", "1.6 V/cell")
            .within("1.3 V/cell", "1.75 V/cell");
    private static final Parameter CUTOFF = Parameter.optional(
                    "temperature-cutoff",
                    Dimension.TEMPERATURE,
                    "The charge ends at this cell temperature. By default 48 degC for sizes D, F, M and 2/3M, and 50 degC for the rest.")
            .usually("", "50 degC")
            .within("", "57 degC");
    private static final Parameter RAPID_TIMER = Parameter.optional(
                    "time",
                    Dimension.TIME,
                    "The longest rapid phase. By default 90 min at 1C, scaled for other currents.")
            .alsoCalled("rapid-timer");
    private static final Parameter TOTAL_TIMER = Parameter.of(
                    "total-timer", "15 h", "The longest charge, trickle included.")
            .usually("", "15 h");

    private NimhMethods() {}

    static ChargeMethod rapid() {
        return new ChargeMethod(
                "rapid",
                "A charge of one to two hours that ends on the first of -ΔV, dT/dt, voltage, temperature and time.",
                FRAME.parameters(
                        CURRENT,
                        DROP,
                        RapidCharge.INITIAL_DELAY,
                        WARMING,
                        PLATEAU,
                        VOLTAGE_LIMIT,
                        CUTOFF,
                        RAPID_TIMER,
                        TOTAL_TIMER),
                (cell, arguments, findings) -> {
                    double amps = arguments.value(CURRENT);
                    double seconds = arguments.valueOr(RAPID_TIMER, 1.5 * cell.coulombs() / amps);
                    RapidCharge.reviewDrop(cell, amps, findings);
                    RapidCharge.reviewTimer(cell, amps, seconds, RAPID_TIMER, findings);
                    List<End> ends = List.of(
                            End.when(Measure.MINUS_DELTA_V.atLeast(arguments.value(DROP)), Reason.MINUS_DELTA_V),
                            End.when(Measure.DT_DT.atLeast(arguments.value(WARMING)), Reason.DT_DT),
                            End.when(
                                    Measure.PLATEAU
                                            .atLeast(arguments.value(PLATEAU))
                                            .and(Measure.VOLTAGE.atLeast(PLATEAU_VOLTS * cell.series())),
                                    Reason.PLATEAU),
                            Ends.voltageLimit(arguments.value(VOLTAGE_LIMIT)),
                            Ends.timer(seconds, Reason.TIMER));
                    return FRAME.build(
                                    arguments,
                                    findings,
                                    amps,
                                    Nimh.ceiling(cell),
                                    cutoff(cell, arguments, findings),
                                    ends)
                            .or(List.of(Ends.totalTimer(arguments.value(TOTAL_TIMER))))
                            .detectingAfter(arguments.value(RapidCharge.INITIAL_DELAY));
                });
    }

    static ChargeMethod standard() {
        Parameter current = Parameter.of("current", "0.1C", "The charge current.")
                .usually("", "0.1C")
                .within("", "0.2C");
        Parameter time = Parameter.of("time", "16 h", "How long to charge.").usually("14 h", "16 h");
        return new ChargeMethod(
                "standard",
                "The slow charge after which the rated capacity is measured. Time is its only end.",
                List.of(current, time, CUTOFF),
                (cell, arguments, findings) -> {
                    RapidCharge.reviewTimer(cell, arguments.value(current), arguments.value(time), time, findings);
                    return Procedure.of(Phase.of(
                            "charge",
                            Drive.charge(arguments.value(current), Nimh.ceiling(cell)),
                            Ends.timer(arguments.value(time), Reason.TIMER),
                            Ends.temperatureCutoff(cutoff(cell, arguments, findings))));
                });
    }

    private static double cutoff(Cell cell, Arguments arguments, Findings findings) {
        boolean large = LARGE_SIZES.contains(cell.size().toUpperCase(Locale.ROOT));
        double celsius = arguments.valueOr(CUTOFF, large ? 48 : 50);
        if (large && celsius > 48) {
            findings.warning(
                    CUTOFF.name(), "Size " + cell.size() + " is usually cut off at 48 degC or less. Lower it.");
        }
        return celsius;
    }
}
