package org.cellbench.plan.internal.compile;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.core.Dimension;
import org.cellbench.core.Problem;
import org.jspecify.annotations.Nullable;

/** Finds conditions that a step can never meet, and voltages past the cell's limits. */
record UntilReview(Source source, Fence fence, Drive drive) {
    private static final Set<Measure> FIXED_IN_A_STEP = EnumSet.of(Measure.CAPACITY, Measure.RESISTANCE, Measure.CYCLE);
    private static final Set<Measure> OF_A_PEAK = EnumSet.of(Measure.MINUS_DELTA_V, Measure.PLATEAU);

    /** A condition that cannot be met is an error where nothing else of the plan's own would end the step. */
    void review(Until until) {
        Map<Until.Item, String> hopeless = new LinkedHashMap<>();
        for (Until.Item item : until.items()) {
            Optional<String> past = item.condition()
                    .leaves()
                    .map(this::pastLimits)
                    .flatMap(Optional::stream)
                    .findFirst();
            if (past.isPresent()) {
                source.problems().error(item.at(), past.get());
            } else {
                never(item.condition()).ifPresent(why -> hopeless.put(item, why));
                item.condition()
                        .leaves()
                        .forEach(leaf -> tripsFirst(leaf)
                                .ifPresent(message -> source.problems().warning(item.at(), message)));
            }
        }
        boolean stuck = hopeless.size() == until.items().size() && !until.hasDuration();
        hopeless.forEach((item, why) -> source.problems()
                .add(new Problem(
                        stuck ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        item.at(),
                        "`" + item.text() + "` can never end this step: " + why + ". Correct the condition.")));
    }

    private Optional<String> pastLimits(Condition leaf) {
        if (!(leaf instanceof Condition.Threshold threshold)
                || threshold.measure() != Measure.VOLTAGE
                || drive.kind() == Drive.Kind.OFF) {
            return Optional.empty();
        }
        String volts = Dimension.VOLTAGE.format(threshold.value());
        if (threshold.relation().isRising()
                && !drive.kind().onlyDischarges()
                && threshold.value() > fence.highestVolts() + 1e-9) {
            return Optional.of(volts + " is above this battery's highest charge voltage, "
                    + Dimension.VOLTAGE.format(fence.highestVolts())
                    + ", so the step could never end safely. Lower it, or check the cell's `series` and `chemistry`.");
        }
        // A pack whose protection opens falls to 0 V, and a test of it waits for just that.
        boolean tooLow = threshold.relation().isFalling()
                && !drive.kind().onlyCharges()
                && threshold.value() < fence.lowestVolts() - 1e-9;
        return tooLow && !(source.cell().protectedPack() && fence.override())
                ? Optional.of(volts + " is below this battery's lowest voltage, "
                        + Dimension.VOLTAGE.format(fence.lowestVolts())
                        + ". Raise it, or write `/cell` if it is meant for each cell of a string.")
                : Optional.empty();
    }

    private Optional<String> tripsFirst(Condition leaf) {
        if (leaf instanceof Condition.Threshold threshold
                && threshold.relation().isRising()) {
            Limits limits = fence.limits();
            double limit =
                    threshold.measure() == Measure.VOLTAGE && drive.kind().onlyCharges()
                            ? limits.volts().most()
                            : threshold.measure() != Measure.TEMPERATURE
                                    ? Double.NaN
                                    : drive.kind().onlyCharges()
                                            ? limits.chargeCelsius().most()
                                            : limits.celsius().most();
            if (threshold.value() > limit + 1e-9
                    || (threshold.value() == limit && threshold.measure() == Measure.TEMPERATURE)) {
                return Optional.of("The guard faults the run at "
                        + threshold.measure().dimension().format(limit)
                        + ", before this condition is met. Lower the condition.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> never(Condition condition) {
        if (condition instanceof Condition.Both both) {
            // One half of an `and` may well be a gate that holds from the start.
            return both.leaves().allMatch(leaf -> never(leaf).isPresent()) ? never(both.first()) : Optional.empty();
        } else if (condition instanceof Condition.Either either) {
            return never(either.first()).filter(any -> never(either.second()).isPresent());
        } else if (condition.measures().allMatch(FIXED_IN_A_STEP::contains)) {
            return Optional.of("nothing in it changes during a step (`charge` is the charge within the step)");
        }
        return condition instanceof Condition.Threshold threshold
                ? Optional.ofNullable(never(threshold))
                : Optional.empty();
    }

    private @Nullable String never(Condition.Threshold threshold) {
        Measure measure = threshold.measure();
        boolean rising = threshold.relation().isRising();
        Drive.Kind kind = drive.kind();
        if (!rising && !threshold.relation().isFalling()) {
            return "a measurement is never exactly equal to a number";
        } else if (OF_A_PEAK.contains(measure)) {
            return !fence.battery().envelope().peaks()
                    ? "this chemistry shows no voltage peak"
                    : !kind.onlyCharges()
                            ? "only a charge has a voltage peak"
                            : rising ? null : "it counts up from zero, so compare it with `>=`";
        }
        return switch (measure) {
            case TIME, RUN_TIME -> rising ? null : "time only rises";
            case CHARGE, ENERGY ->
                kind == Drive.Kind.OFF
                        ? "nothing flows in a rest"
                        : rising ? null : "it is a magnitude, and counts up from zero";
            case CURRENT, POWER -> neverFlows(threshold, rising);
            case VOLTAGE -> neverReaches(threshold.value(), rising);
            default -> null;
        };
    }

    private @Nullable String neverFlows(Condition.Threshold threshold, boolean rising) {
        Drive.Kind kind = drive.kind();
        boolean current = threshold.measure() == Measure.CURRENT;
        if (kind == Drive.Kind.OFF) {
            return "nothing flows in a rest";
        } else if (!rising && threshold.value() <= 0) {
            return "it is a magnitude, and never quite reaches zero";
        }
        boolean fixed = current
                && !source.cell().protectedPack()
                && !Double.isNaN(drive.level().constant())
                && (kind == Drive.Kind.DISCHARGE
                        || (kind == Drive.Kind.CHARGE
                                && (rising || fence.battery().envelope().peaks())));
        return fixed && !threshold.relation().holds(drive.level().constant(), threshold.value())
                ? "the current is constant"
                : null;
    }

    private @Nullable String neverReaches(double volts, boolean rising) {
        Drive.Kind kind = drive.kind();
        if (kind.onlyCharges()) {
            return !rising
                    ? "the voltage rises during a charge"
                    : volts > drive.limit().constant() + 1e-9 && drive.limit().constant() < fence.ceilingVolts()
                            ? "the step's `limit` is lower"
                            : null;
        } else if (kind.onlyDischarges()) {
            return rising ? "the voltage falls during a discharge" : null;
        } else if (kind == Drive.Kind.HOLD) {
            return (rising
                            ? volts > drive.level().constant()
                            : volts < drive.level().constant())
                    ? "the voltage is held"
                    : null;
        }
        return kind == Drive.Kind.OFF && (rising ? volts > fence.highestVolts() : volts <= 0)
                ? "no cell rests at that voltage"
                : null;
    }
}
