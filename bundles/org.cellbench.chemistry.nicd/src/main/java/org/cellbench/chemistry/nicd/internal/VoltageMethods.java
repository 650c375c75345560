package org.cellbench.chemistry.nicd.internal;

import java.util.List;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.recipe.Compensation;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.chemistry.recipe.Nickel;
import org.cellbench.chemistry.recipe.Trickle;
import org.cellbench.chemistry.recipe.VoltageCharge;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;

/** The charges that are steered by voltage. None suits Ni-Cd; they are here so that a lab can show why. */
final class VoltageMethods {
    private static final Parameter CURRENT = Parameter.of("current", "1C", "The rapid current.")
            .usually("0.5C", "1C")
            .within("", "2C");
    private static final Parameter VOLTAGE = Parameter.of(
                    "voltage", "1.50 V/cell", "The voltage that is detected or held.")
            .within("1.2 V/cell", "1.8 V/cell");
    private static final Compensation DETECTION = Compensation.of(VOLTAGE, "-3 mV/degC/cell", 20);
    private static final Parameter TOTAL_TIMER = Parameter.optional(
                    "total-timer", Dimension.TIME, "The longest charge. The plan must give it.")
            .within("", "24 h")
            .alsoCalled("time");
    private static final Parameter CUTOFF = NiCd.CUTOFF.byDefault("");

    private VoltageMethods() {}

    static ChargeMethod voltageControlled() {
        return new ChargeMethod(
                "voltage-controlled",
                "A rapid current up to a detection voltage, at about 70 % full, then a trickle. Not recommended: it needs `override` and a thermometer.",
                List.of(
                        NiCd.OVERRIDE,
                        CURRENT,
                        VOLTAGE,
                        DETECTION.slope(),
                        RapidMethods.TOTAL_TIMER,
                        NiCd.CUTOFF,
                        NiCd.TRICKLE.current(),
                        NiCd.TRICKLE.time()),
                (cell, arguments, findings) -> {
                    if (!arguments.flag(NiCd.OVERRIDE)) {
                        findings.error(
                                "method",
                                "`voltage-controlled` is not recommended: it leaves the cell about 70 % full, and a warm cell may never reach the voltage. Use `minus-delta-v`, or add `override: true`.");
                    }
                    double amps = arguments.value(CURRENT);
                    Phase rapid = Phase.of(
                            "rapid",
                            Drive.charge(amps, NiCd.ceiling(cell)),
                            DETECTION.reached(arguments).then(Trickle.PHASE),
                            Ends.temperatureCutoff(arguments.value(NiCd.CUTOFF)),
                            RapidMethods.totalTimer(cell, amps, arguments, findings));
                    return Procedure.of(rapid, NiCd.TRICKLE.phase(arguments, NiCd.ceiling(cell)))
                            .needingThermometer(true);
                });
    }

    static ChargeMethod vTaper() {
        Parameter ramp =
                Parameter.of("taper-time", "1 h", "How long the current takes to fall to the trickle current.");
        return new ChargeMethod(
                "v-taper",
                "A lead-acid method: a rapid current up to a voltage, then a falling one. It needs `override`, a thermometer and a total timer.",
                List.of(
                        NiCd.OVERRIDE,
                        CURRENT,
                        VOLTAGE,
                        DETECTION.slope(),
                        ramp,
                        TOTAL_TIMER,
                        CUTOFF,
                        NiCd.TRICKLE.current(),
                        NiCd.TRICKLE.time()),
                (cell, arguments, findings) -> leadAcidMethod(
                        cell,
                        arguments,
                        findings,
                        VoltageCharge.tapered(
                                arguments.value(CURRENT),
                                DETECTION.reached(arguments),
                                arguments.value(ramp),
                                arguments.value(NiCd.TRICKLE.current()),
                                Formula.of(NiCd.ceiling(cell)),
                                Trickle.PHASE)));
    }

    static ChargeMethod ccCv() {
        Parameter taper = Parameter.optional(
                "taper-current", Dimension.CURRENT, "The charge ends if the current falls this far.");
        return new ChargeMethod(
                "cc-cv",
                "A lead-acid method: a held voltage, under which a Ni-Cd cell runs away. It needs `override`, a thermometer and a total timer.",
                List.of(
                        NiCd.OVERRIDE,
                        CURRENT,
                        VOLTAGE,
                        taper,
                        TOTAL_TIMER,
                        CUTOFF,
                        NiCd.TRICKLE.current(),
                        NiCd.TRICKLE.time()),
                (cell, arguments, findings) -> leadAcidMethod(
                        cell,
                        arguments,
                        findings,
                        VoltageCharge.held(
                                arguments.value(CURRENT),
                                Formula.of(arguments.value(VOLTAGE)),
                                arguments.value(taper),
                                Trickle.PHASE)));
    }

    private static Procedure leadAcidMethod(Cell cell, Arguments arguments, Findings findings, List<Phase> charge) {
        Nickel.refuseHeldVoltage(arguments.flag(NiCd.OVERRIDE), "method", findings);
        if (arguments.flag(NiCd.OVERRIDE) && !arguments.isGiven(TOTAL_TIMER)) {
            findings.error(
                    "method",
                    "On Ni-Cd this method runs only with a total timer. Add one, such as `total-timer: 3 h`.");
        }
        List<End> backups = List.of(
                Ends.totalTimer(arguments.valueOr(TOTAL_TIMER, 3600)), Ends.temperatureCutoff(arguments.value(CUTOFF)));
        return VoltageCharge.then(charge, NiCd.TRICKLE.phase(arguments, NiCd.ceiling(cell)), backups)
                .needingThermometer(true);
    }
}
