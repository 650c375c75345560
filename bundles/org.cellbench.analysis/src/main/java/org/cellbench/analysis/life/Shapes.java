package org.cellbench.analysis.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The ways in which cells fade. Each shape maps the share of life that has passed to the share of the allowed loss, so
 * it runs from (0, 0) to (1, 1). It is a power law, or a blend of one with a knee.
 */
final class Shapes {
    /** Growth of the surface film gives a square root; steady wear gives a line. Those two are the likeliest. */
    private static final Map<Double, Double> WEIGHT_BY_POWER =
            new TreeMap<>(Map.of(0.35, 0.06, 0.5, 0.23, 0.65, 0.12, 0.8, 0.12, 0.9, 0.12, 1.0, 0.35));

    private static final List<Double> POWERS_BEFORE_A_KNEE = List.of(0.5, 0.75, 1.0, 1.5, 2.0);
    private static final List<Double> KNEE_SHARES = List.of(0.15, 0.3, 0.45, 0.6, 0.7, 0.8, 0.9);
    private static final List<Double> KNEE_ONSETS = List.of(0.4, 0.55, 0.7, 0.8, 0.9);
    private static final List<Double> KNEE_WIDTHS = List.of(0.05, 0.12, 0.3);

    /**
     * A blend of two {@link #curves}, by their indices.
     *
     * @param weight its prior chance among the shapes with a knee, or among those without
     */
    record Shape(int base, int knee, double kneeShare, double weight) {}

    private final List<DoubleUnaryOperator> curves = new ArrayList<>();
    private final List<Shape> all = new ArrayList<>();

    Shapes() {
        WEIGHT_BY_POWER.forEach((power, weight) -> all.add(new Shape(add(power(power)), 0, 0, weight)));
        List<Integer> knees = new ArrayList<>();
        KNEE_ONSETS.forEach(onset -> KNEE_WIDTHS.forEach(width -> knees.add(add(knee(onset, width)))));
        double weight = 1.0 / (POWERS_BEFORE_A_KNEE.size() * knees.size() * KNEE_SHARES.size());
        for (double power : POWERS_BEFORE_A_KNEE) {
            int base = add(power(power));
            knees.forEach(knee -> KNEE_SHARES.forEach(share -> all.add(new Shape(base, knee, share, weight))));
        }
    }

    List<DoubleUnaryOperator> curves() {
        return curves;
    }

    List<Shape> all() {
        return all;
    }

    private int add(DoubleUnaryOperator curve) {
        curves.add(curve);
        return curves.size() - 1;
    }

    private static DoubleUnaryOperator power(double power) {
        return life -> Math.pow(life, power);
    }

    /** It grows exponentially up to its onset, and as a parabola after it. */
    private static DoubleUnaryOperator knee(double onset, double width) {
        DoubleUnaryOperator raw = life -> Math.pow(Math.log1p(Math.exp((life - onset) / width)), 2);
        double start = raw.applyAsDouble(0);
        double end = raw.applyAsDouble(1);
        return life -> (raw.applyAsDouble(life) - start) / (end - start);
    }
}
