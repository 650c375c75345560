package org.cellbench.chemistry.leadacid.internal;

import java.util.List;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.recipe.Compensation;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.chemistry.recipe.VoltageCharge;

/** The lead-acid charge methods. */
final class LeadAcidMethods {
    private static final Parameter CURRENT = Parameter.of("current", "0.3C", "The constant current.")
            .usually("0.1C", "0.4C")
            .within("", "1C");
    private static final Parameter VOLTAGE = Parameter.of(
                    "voltage", "2.45 V/cell", "The voltage that is held or detected, at 25 degC.")
            .usually("2.4 V/cell", "2.5 V/cell")
            .within("2.1 V/cell", "2.6 V/cell");
    private static final Compensation CHARGE = Compensation.of(VOLTAGE, "-4 mV/degC/cell", 25);
    private static final Parameter TOTAL_TIMER = Parameter.of(
                    "total-timer", "24 h", "The longest charge before the float or trickle.")
            .usually("", "24 h")
            .alsoCalled("time");
    private static final Parameter CUTOFF = Parameter.of(
                    "temperature-cutoff", "50 degC", "The charge ends at this temperature.")
            .within("", "53 degC");
    private static final Parameter FLOAT_VOLTAGE = Parameter.of(
                    "float-voltage", "2.275 V/cell", "The voltage that keeps the battery full afterwards, at 25 degC.")
            .usually("2.25 V/cell", "2.3 V/cell")
            .within("2.1 V/cell", "2.4 V/cell");
    private static final Compensation FLOAT = new Compensation(FLOAT_VOLTAGE, CHARGE.slope(), 25);

    private LeadAcidMethods() {}

    static ChargeMethod ccCv() {
        Parameter taper = Parameter.of(
                        "taper-current", "0.02C", "The battery is full once the current has fallen this far.")
                .usually("0.005C", "0.05C");
        Parameter floatTime = Parameter.of("float-time", "0 h", "How long to float afterwards.")
                .within("0 h", "")
                .alsoCalled("trickle-time");
        return new ChargeMethod(
                "cc-cv",
                "A constant current up to a held voltage, where the current falls to a trickle by itself.",
                List.of(CURRENT, VOLTAGE, CHARGE.slope(), taper, TOTAL_TIMER, CUTOFF, FLOAT_VOLTAGE, floatTime),
                (cell, arguments, findings) -> finish(
                        arguments,
                        VoltageCharge.held(
                                arguments.value(CURRENT), CHARGE.formula(arguments), arguments.value(taper), "float"),
                        "float",
                        arguments.value(CURRENT),
                        arguments.value(floatTime)));
    }

    static ChargeMethod vTaper() {
        Parameter ramp =
                Parameter.of("taper-time", "2 h", "How long the current takes to fall to the trickle current.");
        Parameter trickle = Parameter.of(
                        "trickle-current", "0.02C", "The current at the end of the ramp, and after it.")
                .within("", "0.1C");
        Parameter trickleTime = Parameter.of(
                        "trickle-time", "0 h", "How long to trickle afterwards, at the float voltage at most.")
                .within("0 h", "");
        return new ChargeMethod(
                "v-taper",
                "A rapid current up to a detection voltage, then a current that ramps down over a set time.",
                List.of(
                        CURRENT,
                        VOLTAGE,
                        CHARGE.slope(),
                        ramp,
                        TOTAL_TIMER,
                        CUTOFF,
                        FLOAT_VOLTAGE,
                        trickle,
                        trickleTime),
                (cell, arguments, findings) -> {
                    // A little above the detection voltage, so that a reading can reach it and the ramp cannot gas the
                    // battery.
                    Formula limit = CHARGE.formula(arguments).with(Formula.Operator.PLUS, 0.05 * cell.series());
                    return finish(
                            arguments,
                            VoltageCharge.tapered(
                                    arguments.value(CURRENT),
                                    CHARGE.reached(arguments),
                                    arguments.value(ramp),
                                    arguments.value(trickle),
                                    limit,
                                    "trickle"),
                            "trickle",
                            arguments.value(trickle),
                            arguments.value(trickleTime));
                });
    }

    private static Procedure finish(
            Arguments arguments, List<Phase> charge, String aftercare, double amps, double seconds) {
        End total = Ends.totalTimer(arguments.value(TOTAL_TIMER)).then(aftercare);
        Phase kept = Phase.of(
                        aftercare,
                        Drive.charge(Formula.of(amps), FLOAT.formula(arguments)),
                        Ends.timer(seconds, Reason.TIMER))
                .asAftercare();
        return VoltageCharge.then(
                charge.stream().map(phase -> phase.or(List.of(total))).toList(),
                kept,
                List.of(Ends.temperatureCutoff(arguments.value(CUTOFF))));
    }
}
