package org.cellbench.analysis.life;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Finds the measurement at which a cell fell below a capacity for good. */
final class Crossing {
    private static final int REACH = 2;
    private static final int RECENT = 20;
    private static final double LARGEST_USUAL_STEP = 6;

    private Crossing() {}

    /** The index of that point. A dip does not count if the cell then spends most of its test above the threshold. */
    static OptionalInt find(Fade fade, double threshold) {
        double[] level = fade.isSparse() ? capacities(fade.points()) : smoothed(fade);
        int found = -1;
        int belowLessAbove = 0;
        for (int i = level.length - 1; i >= 0; i--) {
            belowLessAbove += level[i] < threshold ? 1 : -1;
            if (level[i] < threshold && belowLessAbove > 0 && (i == 0 || level[i - 1] >= threshold)) {
                found = i;
            }
        }
        return found < 0 ? OptionalInt.empty() : OptionalInt.of(found);
    }

    private static double[] capacities(List<Fade.Point> points) {
        return points.stream().mapToDouble(Fade.Point::capacity).toArray();
    }

    /** The running median of five, and of three next to an end. */
    private static double[] smoothed(Fade fade) {
        double[] raw = capacities(fade.points());
        int last = raw.length - 1;
        double[] level = new double[raw.length];
        Median median = new Median();
        for (int i = 0; i <= last; i++) {
            int reach = Math.min(REACH, Math.min(i, last - i));
            level[i] = median.evaluate(raw, i - reach, 2 * reach + 1);
        }
        if (last >= 2 * REACH && !fade.concluded() && endsInAJump(raw)) {
            // The last cycle may have been cut short, and no later one can vouch for it.
            level[last] = level[last - 1];
        }
        return level;
    }

    private static boolean endsInAJump(double[] raw) {
        int last = raw.length - 1;
        double[] steps = IntStream.range(Math.max(1, last - RECENT), last)
                .mapToDouble(i -> Math.abs(raw[i] - raw[i - 1]))
                .toArray();
        double usual = Math.max(new Median().evaluate(steps), raw[last - 1] / 1000);
        return Math.abs(raw[last] - raw[last - 1]) > LARGEST_USUAL_STEP * usual;
    }
}
