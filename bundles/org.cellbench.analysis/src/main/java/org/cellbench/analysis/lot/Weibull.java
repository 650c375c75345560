package org.cellbench.analysis.lot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.cellbench.core.Numbers;

/**
 * A two-parameter Weibull distribution of life, fitted by maximum likelihood. A cell that has not failed counts as having
 * lasted at least as long as it ran. The bounds come from the likelihood ratio, which holds up better in small lots than
 * the normal approximation.
 */
public final class Weibull {
    /** Two-sided, so that each bound alone has 95 %. */
    public static final double CONFIDENCE = 0.9;

    /** Half the chi-squared quantile for one degree of freedom. */
    private static final double DROP = Math.pow(Erf.erfInv(CONFIDENCE), 2);

    private static final double LEAST_LOG_SHAPE = Math.log(0.01);
    private static final double MOST_LOG_SHAPE = Math.log(10_000);
    private static final double WIDEST_LOG_RATIO = 30;

    /** How long a cell lasted, or has lasted so far. */
    public record Life(double cycles, boolean failed) {}

    /** A bound that the data leaves open is NaN. */
    public record Estimate(double value, double low, double high) {
        public String boundsInWords() {
            return (Double.isNaN(low) ? "0" : Numbers.brief(low))
                    + (Double.isNaN(high) ? " or more" : " to " + Numbers.brief(high));
        }
    }

    /** A failure at its median rank, for a probability plot. */
    public record Rank(double cycles, double failed) {}

    private final List<Life> lives;
    private final double[] logs;
    private final double longestLog;
    private final long failures;
    private final double failedLogSum;
    private final double shape;

    private Weibull(List<Life> lives) {
        this.lives = lives;
        logs = lives.stream().mapToDouble(life -> Math.log(life.cycles)).toArray();
        longestLog = logs[logs.length - 1];
        failures = lives.stream().filter(Life::failed).count();
        failedLogSum = lives.stream()
                .filter(Life::failed)
                .mapToDouble(life -> Math.log(life.cycles))
                .sum();
        shape = bestShape(each -> slope(each, logScale(each), 0));
    }

    /** Empty unless cells have failed at two different cycles at least. */
    public static Optional<Weibull> fit(List<Life> lives) {
        List<Life> sorted = lives.stream()
                .filter(life -> life.cycles > 0)
                .sorted(Comparator.comparingDouble(Life::cycles).thenComparing(life -> !life.failed))
                .toList();
        long distinct = sorted.stream()
                .filter(Life::failed)
                .map(Life::cycles)
                .distinct()
                .count();
        return distinct < 2 ? Optional.empty() : Optional.of(new Weibull(sorted));
    }

    public int failures() {
        return (int) failures;
    }

    public int survivors() {
        return lives.size() - failures();
    }

    public Estimate shape() {
        return bounded(Math.log(shape), log -> likelihood(Math.exp(log), logScale(Math.exp(log)), 0));
    }

    /** The life by which 63.2 % have failed. */
    public Estimate scale() {
        return life(-Math.expm1(-1));
    }

    /** The life by which this fraction has failed: 0.1 gives B10. */
    public Estimate life(double fraction) {
        double offset = Math.log(-Math.log1p(-fraction));
        return bounded(
                logScale(shape) + offset / shape,
                logLife -> likelihood(bestShape(each -> slope(each, logLife, offset)), logLife, offset));
    }

    /** Johnson's ranks, which allow for the survivors, with Benard's approximation of the median. */
    public List<Rank> ranks() {
        List<Rank> ranks = new ArrayList<>();
        int count = lives.size();
        double order = 0;
        for (int i = 0; i < count; i++) {
            if (lives.get(i).failed) {
                order += (count + 1 - order) / (count + 1 - i);
                ranks.add(new Rank(lives.get(i).cycles, (order - 0.3) / (count + 0.4)));
            }
        }
        return ranks;
    }

    /** The likeliest scale for a shape. Lives are taken relative to the longest, or a steep shape would overflow. */
    private double logScale(double ofShape) {
        double sum = Arrays.stream(logs)
                .map(log -> Math.exp(ofShape * (log - longestLog)))
                .sum();
        return longestLog + Math.log(sum / failures) / ofShape;
    }

    /** Its logarithm, less a constant, where the logarithm of the cumulative hazard at a life is {@code offset}. */
    private double likelihood(double ofShape, double logLife, double offset) {
        double hazards = Arrays.stream(logs)
                .map(log -> hazard(ofShape * (log - logLife) + offset))
                .sum();
        return failures * (Math.log(ofShape) + offset - ofShape * logLife) + ofShape * failedLogSum - hazards;
    }

    /** The derivative of {@link #likelihood} by the shape. */
    private double slope(double ofShape, double logLife, double offset) {
        double hazards = Arrays.stream(logs)
                .map(log -> (log - logLife) * hazard(ofShape * (log - logLife) + offset))
                .sum();
        return failures * (1 / ofShape - logLife) + failedLogSum - hazards;
    }

    private static double hazard(double log) {
        return Math.exp(Math.min(log, 50));
    }

    private static double bestShape(UnivariateFunction slope) {
        UnivariateFunction byLog = log -> slope.value(Math.exp(log));
        double root = root(byLog, LEAST_LOG_SHAPE, MOST_LOG_SHAPE);
        double edge = byLog.value(MOST_LOG_SHAPE) > 0 ? MOST_LOG_SHAPE : LEAST_LOG_SHAPE;
        return Math.exp(Double.isNaN(root) ? edge : root);
    }

    private static Estimate bounded(double bestLog, UnivariateFunction profile) {
        double level = profile.value(bestLog) - DROP;
        UnivariateFunction above = log -> profile.value(log) - level;
        return new Estimate(
                Math.exp(bestLog),
                Math.exp(root(above, bestLog - WIDEST_LOG_RATIO, bestLog)),
                Math.exp(root(above, bestLog, bestLog + WIDEST_LOG_RATIO)));
    }

    private static double root(UnivariateFunction function, double from, double to) {
        return function.value(from) > 0 == function.value(to) > 0
                ? Double.NaN
                : new BrentSolver(1e-10).solve(1000, function, from, to);
    }
}
