package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.StepFigures;
import org.cellbench.analysis.curve.Curve;
import org.cellbench.analysis.curve.Differential;
import org.cellbench.analysis.curve.Direction;
import org.cellbench.analysis.curve.SelfDischarge;
import org.cellbench.analysis.life.Fade;
import org.cellbench.core.run.StepSummary;
import org.cellbench.report.internal.chart.Chart;
import org.cellbench.report.internal.chart.Series;
import org.cellbench.report.internal.chart.Series.Style;
import org.cellbench.report.internal.document.Ink;

/**
 * What a cell's own page takes from its samples: a few cycles in full, and the whole run in outline.
 *
 * @param steps empty unless they are few enough to list
 */
record Detail(Chart curves, Chart dqdv, History history, List<StepSummary> steps, List<SelfDischarge> rests) {
    private static final int CYCLES_DRAWN = 4;
    private static final int MOST_STEPS = 30;

    static Detail of(Recording recording, List<Cycle> cycles) {
        List<Cycle> complete = Fade.counted(cycles).toList();
        List<Cycle> chosen = evenly(complete.isEmpty() ? cycles : complete);
        List<Curve> curves = Curve.read(recording, chosen);
        List<Integer> numbers = chosen.stream().map(Cycle::number).toList();
        List<StepSummary> steps = cycles.stream()
                .flatMap(cycle -> cycle.steps().stream())
                .map(StepFigures::summary)
                .sorted(Comparator.comparingInt(StepSummary::count))
                .toList();
        return new Detail(
                curves(curves, numbers),
                dqdv(curves, numbers),
                History.of(recording, steps),
                steps.size() <= MOST_STEPS ? steps : List.of(),
                SelfDischarge.of(recording, steps, SelfDischarge.USUAL_SHORTEST_SECONDS));
    }

    private static List<Cycle> evenly(List<Cycle> cycles) {
        return cycles.size() <= CYCLES_DRAWN
                ? cycles
                : IntStream.range(0, CYCLES_DRAWN)
                        .mapToObj(i -> cycles.get(i * (cycles.size() - 1) / (CYCLES_DRAWN - 1)))
                        .toList();
    }

    private static Series series(Curve curve, List<Integer> numbers, List<Series.Value> values) {
        return new Series("Cycle " + curve.cycle(), Style.LINE, Ink.SERIES.get(numbers.indexOf(curve.cycle())), values);
    }

    private static Chart curves(List<Curve> curves, List<Integer> numbers) {
        return new Chart(
                "Curves by cycle",
                "A charge rises and a discharge falls. Rests are left out.",
                "Charge moved / Ah",
                "Voltage / V",
                curves.stream()
                        .map(curve -> series(
                                curve, numbers, Series.values(curve.points(), Curve.Point::ah, Curve.Point::volts)))
                        .toList());
    }

    private static Chart dqdv(List<Curve> curves, List<Integer> numbers) {
        List<Series> series = new ArrayList<>();
        for (Curve curve : curves) {
            int sign = curve.direction() == Direction.CHARGE ? 1 : -1;
            Differential.of(curve, Differential.USUAL_SMOOTHING)
                    .map(found ->
                            Series.values(found.byVoltage(), Differential.Slope::at, slope -> sign * slope.value()))
                    .ifPresent(values -> series.add(series(curve, numbers, values)));
        }
        return new Chart(
                "Differential capacity",
                "A charge is above zero and a discharge below.",
                "Voltage / V",
                "dQ/dV / Ah/V",
                series);
    }
}
