package org.cellbench.analysis;

import java.util.List;
import java.util.Optional;
import org.cellbench.core.Sample;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;

/**
 * One cycle's figures. A figure that the data cannot give is NaN.
 *
 * @param totals of all its steps
 * @param ageing of its steps that are not part of a check-up; fade is judged on these
 * @param checkUp of its check-up steps
 * @param complete it ran to its end
 * @param ratedAh the capacity that the cell is sold with
 * @param firstAh the ageing discharge of the first cycle
 */
public record Cycle(
        int number,
        List<StepFigures> steps,
        Totals totals,
        Totals ageing,
        Totals checkUp,
        boolean complete,
        double ratedAh,
        double firstAh) {
    public double startSeconds() {
        return steps.get(0).summary().startSeconds();
    }

    public double seconds() {
        StepSummary last = steps.get(steps.size() - 1).summary();
        return (last.endMicros() - steps.get(0).summary().startMicros()) / Sample.MICROS_PER_SECOND;
    }

    public double coulombicEfficiency() {
        return wasCharged() ? Ratios.of(totals.dischargeAh(), totals.chargeAh()) : Double.NaN;
    }

    public double energyEfficiency() {
        return wasCharged() ? Ratios.of(totals.dischargeWh(), totals.chargeWh()) : Double.NaN;
    }

    private boolean wasCharged() {
        return StepFigures.anyMoves(steps, step -> step.totals().chargeAh());
    }

    public double meanChargeVolts() {
        return Ratios.of(totals.chargeWh(), totals.chargeAh());
    }

    public double meanDischargeVolts() {
        return Ratios.of(totals.dischargeWh(), totals.dischargeAh());
    }

    public double endChargeVolts() {
        return mainStep(1).map(StepSummary::endVolts).orElse(Double.NaN);
    }

    public double endDischargeVolts() {
        return mainStep(-1).map(StepSummary::endVolts).orElse(Double.NaN);
    }

    /** Why the step that put in the most charge ended. */
    public String chargeEndReason() {
        return mainStep(1).map(StepSummary::reason).orElse("");
    }

    public String dischargeEndReason() {
        return mainStep(-1).map(StepSummary::reason).orElse("");
    }

    public double maxCelsius() {
        double highest = Double.NaN;
        for (StepFigures step : steps) {
            double celsius = step.summary().maxCelsius();
            highest = Double.isNaN(highest) || celsius > highest ? celsius : highest;
        }
        return highest;
    }

    public double temperatureRise() {
        return maxCelsius() - steps.get(0).summary().startCelsius();
    }

    public Resistance resistance() {
        return Resistance.typical(steps.stream().map(StepFigures::resistance).toList());
    }

    public boolean hasCheckUp() {
        return steps.stream().anyMatch(step -> step.label().checkUp());
    }

    public double retentionOfRated() {
        return retention(ratedAh);
    }

    public double retentionOfFirst() {
        return retention(firstAh);
    }

    private double retention(double referenceAh) {
        return StepFigures.anyMoves(steps, StepFigures::ageingDischargeAh)
                ? Ratios.of(ageing.dischargeAh(), referenceAh)
                : Double.NaN;
    }

    /** The step that moved the most charge in a direction: of the ageing if one did, else of the check-up. */
    private Optional<StepSummary> mainStep(int direction) {
        boolean ofCheckUp = !((direction > 0 ? ageing.chargeAh() : ageing.dischargeAh()) > 0);
        StepSummary main = null;
        double most = 0;
        for (StepFigures step : steps) {
            double moved = direction * (step.totals().chargeAh() - step.totals().dischargeAh());
            if (moved > most && step.label().checkUp() == ofCheckUp && !StepFigures.isRest(step.summary())) {
                main = step.summary();
                most = moved;
            }
        }
        return Optional.ofNullable(main);
    }
}
