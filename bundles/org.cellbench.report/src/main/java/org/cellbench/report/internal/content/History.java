package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Sample;
import org.cellbench.core.run.StepSummary;
import org.cellbench.report.internal.chart.Chart;
import org.cellbench.report.internal.chart.Series;
import org.cellbench.report.internal.chart.Series.Style;
import org.cellbench.report.internal.document.Ink;

/**
 * A whole run against time.
 *
 * @param extremes two points for each slice of time
 * @param dense its steps are too many to tell apart, so it is drawn as a band
 */
record History(List<Sample> extremes, double seconds, boolean dense) {
    private static final int MOST_STEPS_DRAWN = 150;
    private static final int SLICES = 800;
    private static final int MOST_BAND_SLICES = 120;

    /** So that each slice of a band holds a whole cycle. */
    private static final int STEPS_A_SLICE = 12;

    private static final double HOUR = 3600;
    private static final double DAY = 24 * HOUR;

    static History of(Recording recording, List<StepSummary> steps) {
        long end = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).endMicros();
        boolean dense = steps.size() > MOST_STEPS_DRAWN;
        int slices = dense ? Math.min(MOST_BAND_SLICES, steps.size() / STEPS_A_SLICE) : SLICES;
        return new History(recording.outline(0, end, slices), end / Sample.MICROS_PER_SECOND, dense);
    }

    Chart voltage() {
        return chart("Voltage", "V", Sample::volts);
    }

    Chart current() {
        return chart("Current", "A", Sample::amps);
    }

    Chart temperature() {
        return chart("Temperature", "°C", Sample::celsius);
    }

    private Chart chart(String quantity, String unit, ToDoubleFunction<Sample> value) {
        double scale = seconds > 4 * DAY ? DAY : seconds > 2 * HOUR ? HOUR : 60;
        List<Series.Value> line = Series.values(extremes, sample -> sample.seconds() / scale, value);
        return new Chart(
                quantity + " over the run",
                dense ? "The band spans the lowest and highest readings." : "Every peak and dip is kept.",
                "Time / " + (scale == DAY ? "d" : scale == HOUR ? "h" : "min"),
                quantity + " / " + unit,
                dense ? band(line) : List.of(new Series("", Style.LINE, Ink.BLUE, line)));
    }

    private static List<Series> band(List<Series.Value> pairs) {
        List<Series.Value> upper = new ArrayList<>();
        List<Series.Value> lower = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            double one = pairs.get(i).y();
            double other = pairs.get(i ^ 1).y();
            upper.add(new Series.Value(pairs.get(i).x(), Math.max(one, other)));
            lower.add(0, new Series.Value(pairs.get(i).x(), Math.min(one, other)));
        }
        return List.of(
                new Series(
                        "",
                        Style.AREA,
                        Ink.BLUE_TINT,
                        Stream.concat(upper.stream(), lower.stream()).toList()),
                new Series("", Style.HAIRLINE, Ink.BLUE, upper),
                new Series("", Style.HAIRLINE, Ink.BLUE, lower));
    }
}
