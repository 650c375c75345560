package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cellbench.analysis.Resistance;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.lot.Spread;
import org.cellbench.report.internal.chart.Chart;
import org.cellbench.report.internal.chart.Series;
import org.cellbench.report.internal.chart.Series.Style;
import org.cellbench.report.internal.chart.Series.Value;
import org.cellbench.report.internal.document.Ink;

/** A figure against the cycle, with a line for each cell of a group. */
record TrendCharts(Group group) {
    /** An efficiency this far from the usual one belongs to a partial charge, and would flatten the rest of the plot. */
    private static final double FAR_PERCENT = 25;

    Chart capacity() {
        return chart(
                "Capacity by cycle",
                "The discharge of each complete cycle, without its check-up.",
                "Discharge / Ah",
                cell -> cell.fade().basis() == Fade.Basis.AGEING
                        ? values(cell.fade().points())
                        : byCycle(cell, cycle -> cycle.totals().dischargeAh()));
    }

    Chart checkUps() {
        return chart(
                "Capacity at the check-ups",
                "The largest discharge of each check-up.",
                "Discharge / Ah",
                cell -> values(cell.checkUps()));
    }

    Chart coulombicEfficiency() {
        return efficiency("Coulombic efficiency", "Charge out over charge in.", CycleRow::coulombicPercent);
    }

    Chart energyEfficiency() {
        return efficiency("Energy efficiency", "Energy out over energy in.", CycleRow::energyPercent);
    }

    private Chart efficiency(String title, String caption, ToDoubleFunction<CycleRow> percent) {
        double[] all = group.cells().stream()
                .flatMap(cell -> cell.counted().stream())
                .mapToDouble(percent)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double usual = all.length == 0 ? 0 : all[all.length / 2];
        long far = Arrays.stream(all)
                .filter(value -> Math.abs(value - usual) > FAR_PERCENT)
                .count();
        return chart(
                title,
                caption + (far == 0 ? "" : " Off the scale: " + Words.count(far, "cycle") + "."),
                "Efficiency / %",
                cell -> byCycle(cell, percent).stream()
                        .filter(value -> Math.abs(value.y() - usual) <= FAR_PERCENT)
                        .toList());
    }

    Chart resistance() {
        Resistance.Method method = group.resistanceMethod();
        String caption = switch (method) {
            case MEASURED -> "As measured by a pulse step or by the cycler.";
            case PULSE -> "From the end of a rest to the end of a short pulse.";
            case ONSET, NONE -> "From the step in voltage when a current starts after a rest.";
        };
        return chart(
                "DC resistance",
                caption,
                "Resistance / mΩ",
                cell -> Series.values(
                        cell.withResistance(method),
                        CycleRow::number,
                        cycle -> 1000 * cycle.resistance().ohms()));
    }

    Chart temperature() {
        return chart(
                "Highest temperature",
                "On the cell, in each cycle.",
                "Temperature / °C",
                cell -> byCycle(cell, CycleRow::maxCelsius));
    }

    static List<Value> values(List<Fade.Point> points) {
        return Series.values(points, Fade.Point::cycle, Fade.Point::capacity);
    }

    private static List<Value> byCycle(Tested cell, ToDoubleFunction<CycleRow> figure) {
        return Series.values(cell.counted(), CycleRow::number, figure);
    }

    /** A few cells each get a colour. Of many, only those that stand out do. */
    private Chart chart(String title, String caption, String yTitle, Function<Tested, List<Value>> values) {
        List<String> picked = group.cells().size() <= Ink.SERIES.size()
                ? group.cells().stream().map(Tested::name).toList()
                : extremes();
        List<Series> series = new ArrayList<>();
        for (Tested cell : group.cells()) {
            int index = picked.indexOf(cell.name());
            series.add(
                    index < 0
                            ? new Series("Other cells", Style.HAIRLINE, Ink.RULE, values.apply(cell))
                            : new Series(
                                    group.isLot() ? cell.name() : "",
                                    Style.LINE,
                                    Ink.SERIES.get(index),
                                    values.apply(cell)));
        }
        series.sort(Comparator.comparing(Series::style).reversed());
        return new Chart(title, caption, Chart.CYCLE, yTitle, series);
    }

    /** The cells that kept the most and the least of their capacity, and the first outliers. */
    private List<String> extremes() {
        int cycle = group.lot().commonCycle();
        List<String> byRetention = group.cells().stream()
                .filter(cell -> Double.isFinite(cell.member().retentionAt(cycle)))
                .sorted(Comparator.comparingDouble(cell -> cell.member().retentionAt(cycle)))
                .map(Tested::name)
                .toList();
        Stream<String> ends = byRetention.isEmpty()
                ? Stream.empty()
                : Stream.of(byRetention.get(byRetention.size() - 1), byRetention.get(0));
        Stream<String> outliers = group.lot().spreads().stream()
                .flatMap(spread -> spread.outliers().stream())
                .map(Spread.Outlier::cell);
        return Stream.concat(ends, outliers)
                .distinct()
                .limit(Ink.SERIES.size() - 1L)
                .toList();
    }
}
