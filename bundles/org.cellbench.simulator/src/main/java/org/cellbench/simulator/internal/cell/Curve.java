package org.cellbench.simulator.internal.cell;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** A function kept as an evenly spaced table, so that a value costs one interpolation. It is level beyond its ends. */
final class Curve {
    private static final int INTERVALS = 1024;

    private final double from;
    private final double to;
    private final double intervalsPerUnit;
    private final double[] values = new double[INTERVALS + 1];

    Curve(double from, double to, DoubleUnaryOperator function) {
        this.from = from;
        this.to = to;
        intervalsPerUnit = INTERVALS / (to - from);
        Arrays.setAll(values, i -> function.applyAsDouble(from + i / intervalsPerUnit));
    }

    /** The monotone cubic (Fritsch and Butland) through rising points, given as {@code x:y x:y ...}. */
    static Curve through(String points) {
        List<String[]> pairs = Pattern.compile("\\s+")
                .splitAsStream(points.strip())
                .map(point -> point.split(":", 2))
                .toList();
        double[] x =
                pairs.stream().mapToDouble(pair -> Double.parseDouble(pair[0])).toArray();
        double[] y =
                pairs.stream().mapToDouble(pair -> Double.parseDouble(pair[1])).toArray();
        return new Curve(x[0], x[x.length - 1], at -> cubic(x, y, at));
    }

    double at(double x) {
        double position = (x - from) * intervalsPerUnit;
        if (position <= 0) {
            return values[0];
        } else if (position >= INTERVALS) {
            return values[INTERVALS];
        }
        int i = (int) position;
        return values[i] + (position - i) * (values[i + 1] - values[i]);
    }

    double from() {
        return from;
    }

    double to() {
        return to;
    }

    private static double cubic(double[] x, double[] y, double at) {
        int i = 0;
        while (i < x.length - 2 && at > x[i + 1]) {
            i++;
        }
        double width = x[i + 1] - x[i];
        double t = (at - x[i]) / width;
        double bend = (1 - t) * slope(x, y, i) - t * slope(x, y, i + 1);
        return y[i] + t * t * (3 - 2 * t) * (y[i + 1] - y[i]) + t * (1 - t) * width * bend;
    }

    private static double slope(double[] x, double[] y, int i) {
        if (i == 0 || i == x.length - 1) {
            return secant(x, y, Math.max(0, i - 1));
        }
        double before = x[i] - x[i - 1];
        double after = x[i + 1] - x[i];
        return 3
                * (before + after)
                / ((before + 2 * after) / secant(x, y, i - 1) + (2 * before + after) / secant(x, y, i));
    }

    private static double secant(double[] x, double[] y, int i) {
        return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
    }
}
