package org.cellbench.report.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Document;

/**
 * What a plot shows.
 *
 * @param xAxis with {@code yAxis}, empty to fit the values
 */
public record Chart(
        String title,
        String caption,
        String xTitle,
        String yTitle,
        List<Series> series,
        Optional<Axis> xAxis,
        Optional<Axis> yAxis) {
    /** The title of an axis that counts cycles. */
    public static final String CYCLE = "Cycle";

    public Chart {
        series = series.stream().filter(each -> !each.values().isEmpty()).toList();
    }

    public Chart(String title, String caption, String xTitle, String yTitle, List<Series> series) {
        this(title, caption, xTitle, yTitle, series, Optional.empty(), Optional.empty());
    }

    /** Whether there is anything to see: some series has two values. */
    public boolean isWorthDrawing() {
        return series.stream().anyMatch(each -> each.values().size() > 1);
    }

    DoubleSummaryStatistics range(ToDoubleFunction<Series.Value> coordinate) {
        return series.stream()
                .flatMap(each -> each.values().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
    }

    /** Those that are worth drawing, two to a row. If one is left over, the first has a row to itself. */
    public static List<Block> inRows(List<Chart> all, double height) {
        List<Chart> charts = all.stream().filter(Chart::isWorthDrawing).toList();
        List<Block> rows = new ArrayList<>();
        int next = 0;
        while (next < charts.size()) {
            int count = next == 0 && charts.size() % 2 == 1 ? 1 : 2;
            rows.add(row(charts.subList(next, next + count), height));
            next += count;
        }
        return rows;
    }

    /** Side by side. */
    public static Block row(List<Chart> charts, double height) {
        double width = (Document.WIDTH - (charts.size() - 1) * Block.Figures.GAP) / charts.size();
        return new Block.Figures(charts.stream()
                .map(chart -> new Plotter(chart, width, height).figure())
                .toList());
    }
}
