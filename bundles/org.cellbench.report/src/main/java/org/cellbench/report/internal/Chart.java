package org.cellbench.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** A line plot as inline SVG. */
final class Chart {
    /** NaN for {@code y} breaks a line. */
    record Point(double x, double y) {}

    private record Line(String name, int colour, List<Point> points) {}

    /** They stay apart for the colour-blind. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6f4e9c", "#555555");

    private static final int WIDTH = 520;
    private static final int HEIGHT = 250;
    private static final int LEFT = 54;
    private static final int RIGHT = 16;
    private static final int TOP = 10;
    private static final int BOTTOM = 42;
    private static final int MOST_MARKED_POINTS = 40;
    private static final double LEAST_SPAN = 0.01;
    private static final double TINY = 1e-12;

    private final String title;
    private final String xTitle;
    private final double leastXStep;
    private final List<Line> lines = new ArrayList<>();

    /** A {@code leastXStep} of 1 keeps the ticks on whole numbers. */
    Chart(String title, String xTitle, double leastXStep) {
        this.title = title;
        this.xTitle = xTitle;
        this.leastXStep = leastXStep;
    }

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    void line(String name, int colour, List<Point> points) {
        if (points.stream().anyMatch(point -> Double.isFinite(point.y))) {
            lines.add(new Line(name, colour, points));
        }
    }

    /** Empty where there is nothing to plot. */
    String html() {
        if (lines.isEmpty()) {
            return "";
        }
        double largest =
                values(Point::y).filter(Double::isFinite).map(Math::abs).max().orElse(0);
        Axis x = Axis.covering(values(Point::x), 0, Math.max(leastXStep, TINY));
        Axis y = Axis.covering(values(Point::y), largest == 0 ? 1 : LEAST_SPAN * largest, TINY);
        StringBuilder svg = new StringBuilder("<figure>" + Html.element("figcaption", title));
        svg.append("<svg viewBox=\"0 0 " + WIDTH + " " + HEIGHT + "\" role=\"img\" aria-label=\"" + Html.escape(title)
                + "\">");
        grid(svg, x, y);
        lines.forEach(line -> draw(svg, line, x, y));
        return svg.append("</svg></figure>\n").toString();
    }

    private DoubleStream values(ToDoubleFunction<Point> coordinate) {
        return lines.stream().flatMap(line -> line.points.stream()).mapToDouble(coordinate);
    }

    private void grid(StringBuilder svg, Axis x, Axis y) {
        for (double tick : y.ticks()) {
            svg.append("<path class=\"grid\" d=\"M" + LEFT + " " + down(y, tick) + "H" + (WIDTH - RIGHT) + "\"/>");
            svg.append(text(String.valueOf(LEFT - 8), down(y, tick), "end", y.label(tick)));
        }
        for (double tick : x.ticks()) {
            svg.append("<path class=\"tick\" d=\"M" + across(x, tick) + " " + (HEIGHT - BOTTOM) + "v4\"/>");
            svg.append(text(across(x, tick), String.valueOf(HEIGHT - BOTTOM + 14), "middle", x.label(tick)));
        }
        svg.append(text(String.valueOf((WIDTH + LEFT - RIGHT) / 2), String.valueOf(HEIGHT - 8), "middle", xTitle));
    }

    private static String text(String x, String y, String anchor, String words) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" dy=\"4\" text-anchor=\"" + anchor + "\">" + Html.escape(words)
                + "</text>";
    }

    private static void draw(StringBuilder svg, Line line, Axis x, Axis y) {
        StringBuilder path = new StringBuilder();
        StringBuilder marks = new StringBuilder();
        boolean down = false;
        for (Point point : line.points) {
            if (Double.isFinite(point.y)) {
                String at = across(x, point.x) + " " + down(y, point.y);
                path.append(down ? "L" : "M").append(at);
                marks.append(line.points.size() <= MOST_MARKED_POINTS ? "M" + at + "h0" : "");
            }
            down = Double.isFinite(point.y);
        }
        svg.append("<g stroke=\"" + colour(line.colour) + "\">" + Html.element("title", line.name));
        svg.append("<path class=\"line\" d=\"" + path + "\"/><path class=\"marks\" d=\"" + marks + "\"/></g>");
    }

    private static String across(Axis x, double value) {
        return pixels(LEFT + x.share(value) * (WIDTH - LEFT - RIGHT));
    }

    private static String down(Axis y, double value) {
        return pixels(HEIGHT - BOTTOM - y.share(value) * (HEIGHT - TOP - BOTTOM));
    }

    private static String pixels(double value) {
        return String.valueOf(Math.round(value * 10) / 10.0);
    }
}
