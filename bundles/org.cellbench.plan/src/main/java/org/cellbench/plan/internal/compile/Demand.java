package org.cellbench.plan.internal.compile;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.engine.program.Activity;

/**
 * What one phase asks of a supply or a load, as far as that is known before the run.
 *
 * @param amps the highest current; NaN if a variable decides it
 * @param leastAmps the lowest current other than none
 * @param volts the highest voltage that the instrument is set to or sees
 */
record Demand(boolean charges, double amps, double leastAmps, double volts) {
    static List<Demand> of(Activity activity, Envelope envelope) {
        return activity.procedure().phases().stream()
                .filter(Demand::isEverEntered)
                .flatMap(phase -> of(phase.drive(), activity, envelope))
                .toList();
    }

    /** A trickle that the plan gives no time is not. */
    private static boolean isEverEntered(Phase phase) {
        return phase.ends().stream()
                .noneMatch(end -> end.atEntry() && end.when().equals(Measure.PHASE_TIME.atLeast(0)));
    }

    private static Stream<Demand> of(Drive drive, Activity activity, Envelope envelope) {
        double limit = drive.limit().constant();
        double volts = Double.isNaN(limit)
                ? activity.bounds().ceilingVolts()
                : Math.min(limit, activity.bounds().ceilingVolts());
        double full = Math.min(envelope.ceilingVolts(), 1.2 * envelope.nominalVolts());
        List<Double> levels = levels(drive.level(), envelope);
        return switch (drive.kind()) {
            case OFF -> Stream.empty();
            case CHARGE -> of(true, levels, 1, volts);
            case CHARGE_POWER -> of(true, levels, 1 / envelope.endVolts(), volts);
            case DISCHARGE -> of(false, levels, 1, full);
            case DISCHARGE_POWER -> of(false, levels, 1 / envelope.endVolts(), full);
            case DISCHARGE_RESISTANCE ->
                of(false, levels.stream().map(ohms -> full / ohms).toList(), 1, full);
            case HOLD ->
                of(
                        true,
                        List.of(limit),
                        1,
                        Double.isNaN(drive.level().constant())
                                ? activity.bounds().ceilingVolts()
                                : drive.level().constant());
            case SIGNED_CURRENT, SIGNED_POWER -> {
                double scale = drive.kind() == Drive.Kind.SIGNED_POWER ? 1 / envelope.endVolts() : 1;
                yield Stream.concat(of(true, levels, scale, volts), of(false, levels, -scale, full));
            }
        };
    }

    private static Stream<Demand> of(boolean charges, List<Double> levels, double scale, double volts) {
        List<Double> amps = levels.stream()
                .map(level -> level * scale)
                .filter(each -> !(each <= 0))
                .toList();
        return amps.isEmpty()
                ? Stream.empty()
                : Stream.of(new Demand(charges, Collections.max(amps), Collections.min(amps), volts));
    }

    /** Every row of a table; else the level as the phase begins on an empty cell. */
    private static List<Double> levels(Formula level, Envelope envelope) {
        if (level.parts().anyMatch(Formula.Variable.class::isInstance)) {
            boolean table = level.parts().anyMatch(Formula.Lookup.class::isInstance);
            return table
                    ? tableOf(level).levels().stream()
                            .filter(row -> row != 0)
                            .map(row -> Math.copySign(Double.MIN_NORMAL, row))
                            .toList()
                    : List.of(Double.NaN);
        }
        double[] values = new double[Measure.COUNT];
        Arrays.fill(values, Double.NaN);
        values[Measure.VOLTAGE.slot()] = envelope.endVolts();
        values[Measure.PHASE_TIME.slot()] = 0;
        if (level.parts().noneMatch(Formula.Lookup.class::isInstance)) {
            return List.of(level.value(values));
        }
        Formula.Lookup table = tableOf(level);
        return table.keys().stream()
                .map(key -> {
                    values[table.measure().slot()] = key;
                    return level.value(values);
                })
                .toList();
    }

    private static Formula.Lookup tableOf(Formula level) {
        return level.parts()
                .filter(Formula.Lookup.class::isInstance)
                .map(Formula.Lookup.class::cast)
                .findFirst()
                .orElseThrow();
    }
}
