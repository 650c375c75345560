package org.cellbench.report.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellbench.report.internal.document.Block.Figure;
import org.cellbench.report.internal.document.Ink;
import org.cellbench.report.internal.document.Mark;
import org.cellbench.report.internal.document.Mark.Anchor;
import org.cellbench.report.internal.document.Mark.At;
import org.cellbench.report.internal.document.Mark.Label;
import org.cellbench.report.internal.document.Mark.Line;

/** Draws a chart at a size. The legend adds to the height. */
final class Plotter {
    private static final Mark.Type TYPE = new Mark.Type(7, Ink.MUTED, false);

    /** No font is at hand here, so text is allowed a little more than a digit's width for each character. */
    private static final double CHARACTER = 3.9;

    private static final double TOP = 16;
    private static final double BELOW = 22;
    private static final double RIGHT_MARGIN = 9;
    private static final double LEGEND_LINE = 10;
    private static final double SWATCH = 11;
    private static final int LONGEST_NAME = 28;

    private final Chart chart;
    private final double width;
    private final Axis x;
    private final Axis y;
    private final double left;
    private final double right;
    private final double bottom;
    private final List<Mark> marks = new ArrayList<>();

    Plotter(Chart chart, double width, double height) {
        this.chart = chart;
        this.width = width;
        x = chart.xAxis().orElseGet(() -> fittedX(chart, (int) (width / 32)));
        y = chart.yAxis().orElseGet(() -> Axis.around(chart.range(Series.Value::y), (int) (height / 20), true));
        left = 5
                + CHARACTER
                        * Math.max(
                                4,
                                y.ticks().stream()
                                        .mapToInt(tick -> tick.label().length())
                                        .max()
                                        .orElse(0));
        right = width - RIGHT_MARGIN;
        bottom = height - BELOW;
    }

    private static Axis fittedX(Chart chart, int steps) {
        var range = chart.range(Series.Value::x);
        boolean cycles = chart.xTitle().equals(Chart.CYCLE);
        if (cycles && range.getMin() < range.getMax() / 8) {
            range.accept(0);
        }
        Axis axis = Axis.around(range, steps, false);
        return cycles ? axis.whole() : axis;
    }

    Figure figure() {
        frame();
        chart.series().stream()
                .sorted(Comparator.comparing(Series::style))
                .forEach(series -> marks.add(
                        mark(series, series.values().stream().map(this::place).toList())));
        double height = legend(bottom + BELOW);
        return new Figure(chart.title(), chart.caption(), width, height, marks);
    }

    private void frame() {
        for (Axis.Tick tick : y.ticks()) {
            double level = place(new Series.Value(x.min(), tick.value())).y();
            marks.add(Line.between(left, level, right, level, Ink.GRID, 0.5));
            marks.add(new Label(left - 4, level + 2.4, tick.label(), TYPE, Anchor.END));
        }
        for (Axis.Tick tick : x.ticks()) {
            double across = place(new Series.Value(tick.value(), y.min())).x();
            marks.add(Line.between(across, TOP, across, bottom + 2, Ink.GRID, 0.5));
            marks.add(new Label(across, bottom + 10, tick.label(), TYPE, Anchor.MIDDLE));
        }
        marks.add(new Line(
                List.of(new At(left, TOP), new At(left, bottom), new At(right, bottom)), Ink.RULE, 0.7, false));
        marks.add(new Label(0, 8, chart.yTitle(), TYPE, Anchor.START));
        marks.add(new Label((left + right) / 2, bottom + 19, chart.xTitle(), TYPE, Anchor.MIDDLE));
    }

    private At place(Series.Value value) {
        return new At(left + x.share(value.x()) * (right - left), bottom - y.share(value.y()) * (bottom - TOP));
    }

    private static Mark mark(Series series, List<At> path) {
        Series.Style style = path.size() == 1 ? Series.Style.DOTS : series.style();
        return switch (style) {
            case AREA -> new Mark.Area(Simplifier.simplified(path), series.ink());
            case HAIRLINE -> new Line(Simplifier.simplified(path), series.ink(), 0.5, false);
            case DASHED -> new Line(Simplifier.simplified(path), series.ink(), 0.7, true);
            case LINE -> new Line(Simplifier.simplified(path), series.ink(), 1, false);
            case BAR -> new Line(path, series.ink(), 1.8, false);
            case DOTS -> new Mark.Dots(path, series.ink(), 3.4);
        };
    }

    /** Returns where it ends. */
    private double legend(double top) {
        Map<String, Series> named = new LinkedHashMap<>();
        chart.series().stream()
                .filter(each -> !each.name().isEmpty())
                .forEach(each -> named.putIfAbsent(each.name(), each));
        double end = top;
        double across = width;
        for (Series series : named.values()) {
            String name = shortened(series.name());
            double needed = SWATCH + 3 + CHARACTER * name.length();
            if (across + needed > width) {
                across = 1;
                end += LEGEND_LINE;
            }
            marks.add(swatch(series, across, end - 4.5));
            marks.add(new Label(across + SWATCH + 3, end - 2, name, TYPE, Anchor.START));
            across += needed + 6;
        }
        return end;
    }

    /** Cells' names tend to differ at their ends. */
    private static String shortened(String name) {
        int half = LONGEST_NAME / 2;
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, half - 1)) + "…"
                        + name.substring(name.offsetByCodePoints(name.length(), -half));
    }

    private static Mark swatch(Series series, double x, double y) {
        return switch (series.style()) {
            case AREA -> Mark.Area.box(x, y - 3, SWATCH, 6, series.ink());
            case DOTS -> mark(series, List.of(new At(x + SWATCH / 2, y)));
            default -> mark(series, List.of(new At(x, y), new At(x + SWATCH, y)));
        };
    }
}
