package org.cellbench.cli.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cellbench.core.Numbers;

/** How measured figures are shown in tables. */
final class Figures {
    private Figures() {}

    /** With as many decimals as give the largest of these values five digits, so that a column's points line up. */
    static <T> Function<Double, String> toFit(List<T> rows, ToDoubleFunction<T> value) {
        double largest = 0;
        for (T row : rows) {
            largest = Math.max(largest, value.applyAsDouble(row));
        }
        return decimals(largest > 0 ? (int) Math.max(0, 4 - Math.floor(Math.log10(largest))) : 0);
    }

    static Function<Double, String> decimals(int count) {
        return value -> Numbers.fixed(value, count);
    }

    static String percent(double fraction) {
        return Numbers.fixed(100 * fraction, 2);
    }

    static String milli(double value) {
        return Numbers.brief(1000 * value);
    }
}
