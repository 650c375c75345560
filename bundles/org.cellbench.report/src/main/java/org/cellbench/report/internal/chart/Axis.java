package org.cellbench.report.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cellbench.core.Numbers;

/** A range of values with its labelled ticks. */
public record Axis(double min, double max, List<Tick> ticks) {
    private static final List<Integer> ROUND_STEPS = List.of(1, 2, 5, 10);

    /** So that a figure that hardly changes is drawn flat, not as magnified noise. */
    private static final double LEAST_SPAN = 0.01;

    /** A labelled value. */
    public record Tick(double value, String label) {}

    /** Holds the values, with at most so many round steps. A padded axis starts and ends on a tick. */
    public static Axis around(DoubleSummaryStatistics values, int steps, boolean padded) {
        double middle = (values.getMin() + values.getMax()) / 2;
        double span = Math.max(values.getMax() - values.getMin(), padded ? LEAST_SPAN * Math.abs(middle) : 0);
        double half = span > 0 ? span / 2 : 1;
        int power = (int) Math.floor(Math.log10(2 * half / steps));
        BigDecimal step = ROUND_STEPS.stream()
                .map(round -> BigDecimal.valueOf(round).scaleByPowerOfTen(power).stripTrailingZeros())
                .filter(round -> round.doubleValue() * steps >= 2 * half * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
        double size = step.doubleValue();
        double min = padded ? Math.floor((middle - half) / size + 1e-9) * size : middle - half;
        double max = padded ? Math.ceil((middle + half) / size - 1e-9) * size : middle + half;
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(min / size - 1e-9); i <= max / size + 1e-9; i++) {
            ticks.add(new Tick(i * size, Numbers.fixed(i * size, Math.max(0, step.scale()))));
        }
        return new Axis(min, max, ticks);
    }

    /** For a count, which has no fractions. */
    public Axis whole() {
        return new Axis(
                min,
                max,
                ticks.stream()
                        .filter(tick -> Math.abs(tick.value - Math.rint(tick.value)) < 1e-9)
                        .map(tick -> new Tick(tick.value, String.valueOf(Math.round(tick.value))))
                        .toList());
    }

    /** From 0 at the start to 1 at the end. What lies outside is drawn on the edge. */
    double share(double value) {
        return Math.max(0, Math.min(1, (value - min) / (max - min)));
    }
}
