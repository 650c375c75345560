package org.cellbench.chemistry.nicd.internal;

import java.util.List;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.Range;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.chemistry.recipe.RapidCharge;
import org.cellbench.chemistry.recipe.Trickle;
import org.cellbench.core.Dimension;

/** The charges that are slow enough to be ended by time alone. */
final class SlowMethods {
    /** The cell voltage at which a source behind a resistor gives its nominal current. */
    private static final double FULL_VOLTS = 1.45;
    /** A permanent charge at or below this rate never fills an empty cell. */
    private static final double LEAST_FILLING_RATE = 0.02;

    private SlowMethods() {}

    static ChargeMethod semiConstantCurrent() {
        Parameter current = Parameter.of("current", "0.1C", "The current into a cell at 1.45 V.")
                .usually("", "0.1C")
                .within("", "0.2C");
        Parameter time = Parameter.of("time", "15 h", "How long to charge.").usually("14 h", "16 h");
        Parameter k = Parameter.of(
                        "k",
                        "2",
                        "The source's voltage over the battery's 1.45 V a cell. A small one makes the current swing.")
                .usually("1.5", "")
                .within("1.1", "100");
        return new ChargeMethod(
                "semi-constant-current",
                "The simplest charger, a source behind a resistor: the current falls a little as the cell fills.",
                List.of(current, time, k, NiCd.CUTOFF),
                (cell, arguments, findings) -> {
                    double full = FULL_VOLTS * cell.series();
                    double sourceVolts = full * arguments.value(k);
                    double ohms = full * (arguments.value(k) - 1) / arguments.value(current);
                    RapidCharge.reviewTimer(cell, arguments.value(current), arguments.value(time), time, findings);
                    Formula amps = Formula.of(sourceVolts)
                            .with(Formula.Operator.MINUS, Measure.VOLTAGE.read().with(Formula.Operator.MAX, 0))
                            .with(Formula.Operator.OVER, ohms)
                            .with(Formula.Operator.MAX, 0);
                    return Procedure.of(timed(
                            "charge",
                            Drive.charge(amps, Formula.of(NiCd.ceiling(cell))),
                            arguments.value(time),
                            arguments,
                            ""));
                });
    }

    static ChargeMethod timer() {
        Parameter current = Parameter.of(
                        "current", "0.2C", "The charge current. Above 0.2C the plan must give `temperature-cutoff`.")
                .usually("", "0.3C")
                .within("", "1C");
        Parameter time = Parameter.optional(
                "time",
                Dimension.TIME,
                "How long to charge. By default, the time for 120 % of the capacity: 6 h at 0.2C. A pause or a restart never resets it.");
        return new ChargeMethod(
                "timer",
                "A fixed current for a fixed time, for a cell that starts empty.",
                List.of(current, time, NiCd.CUTOFF, NiCd.TRICKLE.current(), NiCd.TRICKLE.time()),
                (cell, arguments, findings) -> {
                    double amps = arguments.value(current);
                    double seconds = arguments.valueOr(time, 1.2 * cell.coulombs() / amps);
                    boolean fast = amps > cell.amps(0.2001);
                    if (fast && !arguments.isGiven(NiCd.CUTOFF)) {
                        findings.error(
                                current.name(),
                                "Above 0.2C a timer alone can overheat a cell that was not empty. Add `temperature-cutoff: 50 degC`, or lower the current.");
                    }
                    if (!new Range(1.2, 1.6).contains(amps * seconds / cell.coulombs())) {
                        findings.warning(
                                time.name(),
                                "A timer charge usually puts in 120 to 160 % of the capacity: 6 h to 8 h at 0.2C. Check the time.");
                    }
                    RapidCharge.reviewTimer(cell, amps, seconds, time, findings);
                    return Procedure.of(
                                    timed(
                                            "charge",
                                            Drive.charge(amps, NiCd.ceiling(cell)),
                                            seconds,
                                            arguments,
                                            Trickle.PHASE),
                                    NiCd.TRICKLE.phase(arguments, NiCd.ceiling(cell)))
                            .needingThermometer(fast);
                });
    }

    static ChargeMethod trickle() {
        Parameter current = Parameter.of("current", "0.033C", "The standby current.")
                .usually("0.02C", "0.05C")
                .within("", "0.1C");
        Parameter time = Parameter.of("time", "30 h", "How long to charge.").usually("30 h", "");
        Parameter discharges = Parameter.choice(
                "discharges",
                "How often the battery is called on: `frequent` wants 0.033C to 0.05C, and `rare` 0.02C to 0.033C.",
                "unknown",
                "frequent",
                "rare");
        return new ChargeMethod(
                "trickle",
                "A small current that keeps a standby battery full.",
                List.of(current, time, discharges, NiCd.CUTOFF),
                (cell, arguments, findings) -> {
                    double amps = arguments.value(current);
                    String often = arguments.choice(discharges);
                    if (often.equals("frequent")
                            ? amps < cell.amps(0.0329)
                            : (often.equals("rare") && amps > cell.amps(0.0334))) {
                        findings.warning(
                                current.name(),
                                "Frequent discharges want 0.033C to 0.05C, and rare ones 0.02C to 0.033C. Change the current.");
                    }
                    return Procedure.of(timed(
                            Trickle.PHASE,
                            Drive.charge(amps, NiCd.ceiling(cell)),
                            arguments.value(time),
                            arguments,
                            ""));
                });
    }

    static ChargeMethod floating() {
        Parameter current = Parameter.of("current", "0.045C", "The permanent current.")
                .usually("0.04C", "0.05C")
                .within("", "0.1C");
        Parameter time = Parameter.of("time", "48 h", "How long to float.");
        Parameter firstCurrent = Parameter.of(
                        "initial-current",
                        "0.1C",
                        "The first charge, which is made if `current` is 0.02C or less, or if the plan gives this.")
                .usually("", "0.1C")
                .within("0.021C", "0.2C");
        Parameter firstTime = Parameter.of("initial-time", "15 h", "How long the first charge takes.")
                .usually("14 h", "16 h");
        return new ChargeMethod(
                "float",
                "A permanent charge, after a normal one where its own rate could not fill the cell.",
                List.of(current, time, firstCurrent, firstTime, NiCd.CUTOFF),
                (cell, arguments, findings) -> {
                    Phase floating = timed(
                            "float",
                            Drive.charge(arguments.value(current), NiCd.ceiling(cell)),
                            arguments.value(time),
                            arguments,
                            "");
                    if (arguments.value(current) > cell.amps(LEAST_FILLING_RATE * 1.001)
                            && !arguments.isGiven(firstCurrent)) {
                        return Procedure.of(floating);
                    }
                    RapidCharge.reviewTimer(
                            cell, arguments.value(firstCurrent), arguments.value(firstTime), firstTime, findings);
                    Drive first = Drive.charge(arguments.value(firstCurrent), NiCd.ceiling(cell));
                    return Procedure.of(
                            timed("initial", first, arguments.value(firstTime), arguments, "float"),
                            floating.asAftercare());
                });
    }

    private static Phase timed(String name, Drive drive, double seconds, Arguments arguments, String next) {
        return Phase.of(
                name,
                drive,
                Ends.timer(seconds, Reason.TIMER).then(next),
                Ends.temperatureCutoff(arguments.value(NiCd.CUTOFF)));
    }
}
