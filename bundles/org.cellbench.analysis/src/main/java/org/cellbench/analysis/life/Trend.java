package org.cellbench.analysis.life;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.cellbench.analysis.life.Fade.Point;

/**
 * A fade boiled down to a few robust points, without units: neither the cell's size nor its number of cycles is left.
 * An age is 0 at the start of the test and 1 at its last point. A loss is 0 at the first capacity and 1 at the threshold.
 */
final class Trend {
    private static final int MOST_POINTS = 16;
    private static final int FEWEST_FOR_A_SLOPE = 6;
    private static final int LONGEST_RECOVERY = 6;
    private static final double LEAST_SPIKE = 0.05;
    private static final double SPIKE_IN_STEPS = 4;
    private static final double LEAST_FADE = 0.02;
    private static final double FADE_IN_NOISES = 5;

    /** Turns the median size of a second difference into the standard deviation of one point. */
    private static final double NOISE_PER_BEND = 1.4826 / Math.sqrt(6);

    private final double origin;
    private final double span;
    private final double[] ages;
    private final double[] losses;

    Trend(Fade fade, double first, double threshold) {
        origin = Math.max(0, fade.points().get(0).cycle() - fade.spacing());
        span = fade.lastCycle() - origin;
        double allowed = first - threshold;
        double[] all = fade.points().stream()
                .mapToDouble(point -> (first - point.capacity()) / allowed)
                .toArray();
        int[] steady = withoutSpikes(all, fade.isSparse()).toArray();
        double[] steadyLosses = Arrays.stream(steady).mapToDouble(i -> all[i]).toArray();
        int usable = fade.isSparse() ? steady.length : beforeRecovery(steadyLosses);
        List<Point> points =
                Arrays.stream(steady, 0, usable).mapToObj(fade.points()::get).toList();
        int count = Math.min(MOST_POINTS, points.size());
        double[] middles = new double[count];
        double[] levels = new double[count];
        for (int i = 0; i < count; i++) {
            List<Point> part = points.subList(i * points.size() / count, (i + 1) * points.size() / count);
            middles[i] = part.stream().mapToDouble(Point::cycle).average().orElseThrow();
            levels[i] = (first - levelAt(middles[i], part)) / allowed;
        }
        // A whole stretch can stand out too, as when the cell was tried at another rate.
        int[] kept = withoutSpikes(levels, true).toArray();
        ages = Arrays.stream(kept)
                .mapToDouble(i -> (middles[i] - origin) / span)
                .toArray();
        losses = Arrays.stream(kept).mapToDouble(i -> levels[i]).toArray();
    }

    /** The indices of the losses that do not stand far outside both of their neighbours. */
    private static IntStream withoutSpikes(double[] losses, boolean trustLast) {
        double spike = leastJump(losses);
        int last = losses.length - 1;
        return IntStream.rangeClosed(0, last).filter(i -> {
            if (i == 0 || (i == last && trustLast)) {
                return true;
            }
            double before = losses[i - 1];
            double after = losses[i == last ? i - 2 : i + 1];
            return losses[i] <= Math.max(before, after) + spike && losses[i] >= Math.min(before, after) - spike;
        });
    }

    /**
     * How many of the losses come before a recovery that the cell has yet to give back. Earlier recoveries stay in,
     * since more will come and they belong to the trend's noise.
     */
    private static int beforeRecovery(double[] losses) {
        double jump = leastJump(losses);
        double mostSince = Double.NEGATIVE_INFINITY;
        for (int i = losses.length - 1; i > LONGEST_RECOVERY && i >= losses.length - LONGEST_RECOVERY; i--) {
            mostSince = Math.max(mostSince, losses[i]);
            if (losses[i] < losses[i - 1] - jump && mostSince < losses[i - 1]) {
                return i;
            }
        }
        return losses.length;
    }

    private static double leastJump(double[] losses) {
        double[] steps = IntStream.range(1, losses.length)
                .mapToDouble(i -> Math.abs(losses[i] - losses[i - 1]))
                .toArray();
        return Math.max(LEAST_SPIKE, SPIKE_IN_STEPS * new Median().evaluate(steps));
    }

    /** The median once a robust slope is taken out, so that neither outliers nor a recovery move it much. */
    private static double levelAt(double middle, List<Point> part) {
        double slope = part.size() < FEWEST_FOR_A_SLOPE ? 0 : slope(part);
        return new Median()
                .evaluate(part.stream()
                        .mapToDouble(point -> point.capacity() - slope * (point.cycle() - middle))
                        .toArray());
    }

    private static double slope(List<Point> part) {
        int half = part.size() / 2;
        double[] slopes = new double[half];
        for (int i = 0; i < half; i++) {
            Point early = part.get(i);
            Point late = part.get(part.size() - half + i);
            slopes[i] = (late.capacity() - early.capacity()) / (late.cycle() - early.cycle());
        }
        return new Median().evaluate(slopes);
    }

    /** Whether the capacity has fallen from its best by more than its scatter explains. */
    boolean showsFade() {
        double[] bends = IntStream.range(2, size())
                .mapToDouble(i -> Math.abs(losses[i] - 2 * losses[i - 1] + losses[i - 2]))
                .toArray();
        double fall = lastLoss() - Arrays.stream(losses).min().orElseThrow();
        return bends.length > 0
                && fall >= Math.max(LEAST_FADE, FADE_IN_NOISES * NOISE_PER_BEND * new Median().evaluate(bends));
    }

    int size() {
        return ages.length;
    }

    double age(int point) {
        return ages[point];
    }

    double[] losses() {
        return losses.clone();
    }

    double lastLoss() {
        return losses[size() - 1];
    }

    double cycleAt(double age) {
        return origin + age * span;
    }
}
