package org.cellbench.chemistry.recipe;

import java.util.List;
import java.util.stream.Stream;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;

/** The two charges that are steered by voltage alone, as lead-acid cells take them. */
public final class VoltageCharge {
    private VoltageCharge() {}

    /** Constant current up to a voltage, which is then held until the current has fallen to {@code taperAmps}. */
    public static List<Phase> held(double amps, Formula volts, double taperAmps, String next) {
        Drive drive = Drive.charge(Formula.of(amps), volts);
        return List.of(
                Phase.of(
                        "constant-current",
                        drive,
                        End.when(Measure.AT_LIMIT.above(0), Reason.VOLTAGE_LIMIT)
                                .then("constant-voltage")),
                Phase.of("constant-voltage", drive, Ends.taper(taperAmps).then(next)));
    }

    /** Constant current until {@code detected}, then a current that ramps down to {@code endAmps}. */
    public static List<Phase> tapered(
            double amps, End detected, double rampSeconds, double endAmps, Formula limitVolts, String next) {
        Formula ramp = Measure.PHASE_TIME
                .read()
                .with(Formula.Operator.TIMES, (endAmps - amps) / rampSeconds)
                .with(Formula.Operator.PLUS, amps)
                .with(Formula.Operator.MAX, Math.min(amps, endAmps));
        return List.of(
                Phase.of("rapid", Drive.charge(Formula.of(amps), limitVolts), detected.then("taper")),
                Phase.of(
                        "taper",
                        Drive.charge(ramp, limitVolts),
                        Ends.timer(rampSeconds, Reason.TIMER).then(next)));
    }

    /** A procedure of those phases and their aftercare, each of which also has the {@code backups}. */
    public static Procedure then(List<Phase> charge, Phase aftercare, List<End> backups) {
        return Procedure.of(Stream.concat(charge.stream(), Stream.of(aftercare)).toArray(Phase[]::new))
                .or(backups);
    }
}
