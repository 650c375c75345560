package org.cellbench.plan.internal.compile;

import org.cellbench.chemistry.Climate;
import org.cellbench.chemistry.Range;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problems;
import org.cellbench.engine.program.Activity;

/** Warns of a step that runs in a chamber, or rests for a time, that the cell is not rated for. */
record ClimateReview(Climate climate, Problems problems) {
    private static final double DAY = 86_400;
    private static final double LONG_STORAGE_SECONDS = 92 * DAY;
    private static final double YEAR = 366 * DAY;

    void review(Activity activity, double chamberCelsius) {
        Drive.Kind kind = activity.procedure().phases().get(0).drive().kind();
        if (kind.onlyDischarges()) {
            warn(activity, chamberCelsius, climate.discharge(), "discharged");
        } else if (kind != Drive.Kind.OFF) {
            // A method that waits until the cell is warm enough has its own range.
            if (activity.procedure().phases().stream()
                    .noneMatch(phase -> phase.drive().kind() == Drive.Kind.OFF)) {
                warn(activity, chamberCelsius, climate.charge(), "charged");
            }
        } else if (activity.request().isEmpty()) {
            rest(activity, chamberCelsius);
        }
    }

    private void rest(Activity activity, double chamberCelsius) {
        double seconds = activity.procedure()
                .ends()
                .mapToDouble(end -> end.when() instanceof Condition.Threshold timer && timer.measure() == Measure.TIME
                        ? timer.value()
                        : Double.POSITIVE_INFINITY)
                .filter(Double::isFinite)
                .min()
                .orElse(0);
        if (seconds > YEAR) {
            problems.warning(
                    activity.at(),
                    "A stored cell should be recharged once a year, and a nickel one cycled every six months if its charger senses voltage. Split the rest, unless that is the test.");
        } else if (seconds >= DAY) {
            boolean longer = seconds > LONG_STORAGE_SECONDS;
            warn(
                    activity,
                    chamberCelsius,
                    longer ? climate.longStorage() : climate.storage(),
                    longer ? "stored for months" : "stored");
        }
    }

    private void warn(Activity activity, double celsius, Range rated, String participle) {
        if (!Double.isNaN(celsius) && !rated.contains(celsius)) {
            problems.warning(
                    activity.at(),
                    "The chamber is at " + Dimension.TEMPERATURE.format(celsius) + ", and this chemistry is "
                            + participle + " from " + Numbers.brief(rated.least()) + " to "
                            + Numbers.brief(rated.most()) + " degC. Check the data sheet.");
        }
    }
}
