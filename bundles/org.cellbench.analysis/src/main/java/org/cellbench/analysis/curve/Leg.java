package org.cellbench.analysis.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellbench.core.Sample;
import org.cellbench.core.run.StepSummary;

/**
 * Consecutive steps that charge, discharge or leave the cell alone.
 *
 * @param direction empty while the cell is left alone
 */
record Leg(Optional<Direction> direction, List<StepSummary> steps) {
    private static final double SAME_CURRENT = 0.1;
    private static final double SAME_VOLTAGE = 0.03;

    static List<Leg> of(List<StepSummary> steps) {
        double largestAh = Direction.largestAh(steps);
        List<Leg> legs = new ArrayList<>();
        for (StepSummary step : steps) {
            Optional<Direction> direction = Direction.of(step, largestAh);
            if (legs.isEmpty() || !legs.get(legs.size() - 1).direction.equals(direction)) {
                legs.add(new Leg(direction, new ArrayList<>()));
            }
            legs.get(legs.size() - 1).steps.add(step);
        }
        return legs;
    }

    boolean is(Direction way) {
        return direction.equals(Optional.of(way));
    }

    StepSummary first() {
        return steps.get(0);
    }

    StepSummary last() {
        return steps.get(steps.size() - 1);
    }

    double seconds() {
        return (last().endMicros() - first().startMicros()) / Sample.MICROS_PER_SECOND;
    }

    double dischargeAh() {
        return steps.stream().mapToDouble(step -> step.totals().dischargeAh()).sum();
    }

    /** Whether both discharges ended at the same current and voltage, so that their capacities compare. */
    boolean isLike(Leg other) {
        return Math.abs(last().endAmps() / other.last().endAmps() - 1) <= SAME_CURRENT
                && Math.abs(last().endVolts() / other.last().endVolts() - 1) <= SAME_VOLTAGE;
    }
}
