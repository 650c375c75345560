package org.cellbench.report.internal.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cellbench.report.internal.document.Ink;

/**
 * Values drawn in one way.
 *
 * @param name for the legend; empty to stay out of it. Series may share one
 */
public record Series(String name, Style style, Ink ink, List<Value> values) {
    public Series {
        values = values.stream()
                .filter(value -> Double.isFinite(value.x) && Double.isFinite(value.y))
                .toList();
    }

    /** A pair of measured figures. */
    public record Value(double x, double y) {}

    /** In the order in which they are drawn. */
    public enum Style {
        AREA,
        HAIRLINE,
        DASHED,
        LINE,
        BAR,
        DOTS
    }

    public static <T> List<Value> values(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        return items.stream()
                .map(item -> new Value(x.applyAsDouble(item), y.applyAsDouble(item)))
                .toList();
    }
}
