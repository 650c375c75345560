package org.cellbench.analysis.life;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * How well a trend agrees with each possible life. Every shape is stretched to that life, pinned to the latest loss and
 * to the threshold, and weighed by how closely it retraces the past. Beforehand, any share of life is as likely to have
 * passed as any other.
 */
final class Evidence {
    private static final Shapes SHAPES = new Shapes();
    private static final List<Double> SCATTERS = List.of(0.0, 0.05, 1.0);

    /** The possible lives are a grid over the logarithm of the remaining life, as a multiple of the age so far. */
    private static final double GRID_START = -5;

    private static final double GRID_STEP = 0.05;
    private static final int GRID_SIZE = 200;
    private static final double BEYOND_GRID = 10;

    /** No shape is trusted to match a cell's rate of fade more closely than this. */
    private static final double LEAST_MISFIT = 0.03;

    /** Of a logistic distribution whose standard deviation is 1. */
    private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

    private static final double LEAST_LOSS = 0.05;
    private static final double MOST_LOSS = 0.995;

    private final Trend trend;
    private final int freedom;
    private final double floor;
    private final double[] withKnee = new double[GRID_SIZE];
    private final double[] withoutKnee = new double[GRID_SIZE];

    Evidence(Trend trend, int freedom) {
        this.trend = trend;
        int steps = trend.size() - 1;
        this.freedom = Math.min(freedom, steps);
        floor = Math.pow(LEAST_MISFIT * Math.max(LEAST_LOSS, trend.lastLoss()) / steps, 2);
        List<Noise> noises =
                SCATTERS.stream().map(each -> new Noise(trend, each)).toList();
        for (int life = 0; life < GRID_SIZE; life++) {
            double[][] curves = curvesUpTo(passed(life));
            for (Noise noise : noises) {
                weigh(life, curves, noise);
            }
        }
    }

    private static double logRemaining(int life) {
        return GRID_START + life * GRID_STEP;
    }

    private static double passed(int life) {
        return 1 / (1 + Math.exp(logRemaining(life)));
    }

    private double[][] curvesUpTo(double passed) {
        double[][] values = new double[SHAPES.curves().size()][trend.size()];
        for (int curve = 0; curve < values.length; curve++) {
            DoubleUnaryOperator function = SHAPES.curves().get(curve);
            Arrays.setAll(values[curve], point -> function.applyAsDouble(passed * trend.age(point)));
        }
        return values;
    }

    private void weigh(int life, double[][] curves, Noise noise) {
        double[] measured = noise.whiten(trend.losses());
        double[][] white = Arrays.stream(curves).map(noise::whiten).toArray(double[][]::new);
        int last = trend.size() - 1;
        double lossToCome = 1 - Math.min(MOST_LOSS, trend.lastLoss());
        double prior = passed(life) * (1 - passed(life));
        for (Shapes.Shape shape : SHAPES.all()) {
            double share = shape.kneeShare();
            double reached = (1 - share) * curves[shape.base()][last] + share * curves[shape.knee()][last];
            double height = lossToCome / (1 - reached);
            double misfit =
                    misfit(measured, height * (1 - share), white[shape.base()], height * share, white[shape.knee()]);
            // The size of the noise is unknown. Integrating over it leaves this power of the misfit.
            double likelihood = power(1 / Math.sqrt(1 + misfit / floor), freedom);
            double[] sums = share > 0 ? withKnee : withoutKnee;
            sums[life] += prior * shape.weight() * likelihood;
        }
    }

    /** Several times as fast as {@link Math#pow}, which would take most of a forecast's time. */
    private static double power(double base, int exponent) {
        double product = 1;
        for (int i = 0; i < exponent; i++) {
            product *= base;
        }
        return product;
    }

    private static double misfit(
            double[] measured, double baseHeight, double[] base, double kneeHeight, double[] knee) {
        double sum = 0;
        for (int i = 0; i < measured.length; i++) {
            double residual = measured[i] - baseHeight * base[i] - kneeHeight * knee[i];
            sum += residual * residual;
        }
        return sum / measured.length;
    }

    /** The age by which life has ended with this probability. */
    double quantile(double probability, Assumptions assumed) {
        double[] weights = new double[GRID_SIZE];
        Arrays.setAll(
                weights,
                life -> assumed.kneeChance() * withKnee[life] + (1 - assumed.kneeChance()) * withoutKnee[life]);
        double total = Arrays.stream(weights).sum();
        double found = new BrentSolver(1e-4)
                .solve(100, at -> below(at, weights, assumed.blur()) / total - probability, -BEYOND_GRID, BEYOND_GRID);
        return 1 + Math.exp(found);
    }

    private static double below(double at, double[] weights, double blur) {
        double sum = 0;
        for (int life = 0; life < GRID_SIZE; life++) {
            sum += weights[life] / (1 + Math.exp((logRemaining(life) - at) / (blur * LOGISTIC_SCALE)));
        }
        return sum;
    }
}
