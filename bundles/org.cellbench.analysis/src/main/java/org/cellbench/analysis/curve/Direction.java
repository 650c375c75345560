package org.cellbench.analysis.curve;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;

/** Which way a step moves charge. */
public enum Direction {
    CHARGE,
    DISCHARGE;

    /** Below this share of a cell's largest step in an hour, a current is an instrument's offset. */
    private static final double LEAST_RATE = 1e-3;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    double ah(Totals totals) {
        return this == CHARGE ? totals.chargeAh() : totals.dischargeAh();
    }

    /** Empty for a step that leaves the cell alone. */
    static Optional<Direction> of(StepSummary step, double largestAh) {
        double net = step.totals().chargeAh() - step.totals().dischargeAh();
        boolean idle = step.label().phase().equals("rest")
                || step.label().kind().equals("rest")
                || Math.abs(net) <= LEAST_RATE * largestAh * Math.min(1, step.seconds() / 3600);
        return idle ? Optional.empty() : Optional.of(net > 0 ? CHARGE : DISCHARGE);
    }

    static double largestAh(List<StepSummary> steps) {
        return steps.stream()
                .mapToDouble(
                        step -> Math.max(step.totals().chargeAh(), step.totals().dischargeAh()))
                .max()
                .orElse(0);
    }
}
