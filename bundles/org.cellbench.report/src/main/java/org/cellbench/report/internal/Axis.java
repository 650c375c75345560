package org.cellbench.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellbench.core.Numbers;

/** A plot's scale, from one round number to another. */
record Axis(double low, double high, double step) {
    private static final int MOST_STEPS = 6;

    /** {@code leastSpan} keeps noise from filling the plot. */
    static Axis covering(DoubleStream values, double leastSpan, double leastStep) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double padding = Math.max(0, leastSpan - (range.getMax() - range.getMin())) / 2;
        double min = range.getMin() - padding;
        double max = range.getMax() + padding;
        double rough = Math.max((max - min) / MOST_STEPS, leastStep);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(multiple -> multiple * decade)
                .filter(round -> round >= rough)
                .findFirst()
                .orElse(rough);
        double low = Math.floor(min / step) * step;
        return new Axis(low, Math.max(low + step, Math.ceil(max / step) * step), step);
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                .mapToDouble(i -> Math.rint(low / step + i) * step)
                .toArray();
    }

    /** From 0 at the low end to 1 at the high end. */
    double share(double value) {
        return (value - low) / (high - low);
    }

    String label(double tick) {
        return Numbers.fixed(tick + 0.0, (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)))
                .replace('-', '\u2212');
    }
}
