package org.cellbench.analysis;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.core.run.StepLabel;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;

/** What follows from one step. A figure that the data cannot give is NaN. */
public record StepFigures(StepSummary summary, Resistance resistance) {
    public static List<StepFigures> of(List<StepSummary> steps) {
        List<StepFigures> figures = new ArrayList<>(steps.size());
        StepSummary before = null;
        for (StepSummary step : steps) {
            figures.add(new StepFigures(step, Resistance.of(step, before)));
            before = step;
        }
        return figures;
    }

    public StepLabel label() {
        return summary.label();
    }

    public Totals totals() {
        return summary.totals();
    }

    /** Energy over charge, in both directions together. */
    public double meanVolts() {
        return isRest(summary)
                ? Double.NaN
                : Ratios.of(totals().chargeWh() + totals().dischargeWh(), totals().chargeAh() + totals().dischargeAh());
    }

    public double temperatureRise() {
        return summary.maxCelsius() - summary.startCelsius();
    }

    static boolean isRest(StepSummary step) {
        return step.label().phase().equals("rest") || step.label().kind().equals("rest");
    }
}
