package org.cellbench.report.internal.chart;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.cellbench.report.internal.document.Mark.At;

/** Leaves out the points of a line that make no visible difference, after Douglas and Peucker. Every spike stays. */
final class Simplifier {
    private static final double INVISIBLE = 0.2;

    /** Longer stretches are halved unseen, which bounds the time that a saw-tooth takes. */
    private static final int LONGEST_STRETCH = 2000;

    private record Stretch(int first, int last) {}

    private Simplifier() {}

    static List<At> simplified(List<At> path) {
        BitSet kept = new BitSet();
        Deque<Stretch> open = new ArrayDeque<>(List.of(new Stretch(0, path.size() - 1)));
        while (!open.isEmpty()) {
            Stretch stretch = open.pop();
            kept.set(stretch.first);
            kept.set(stretch.last);
            int split = stretch.last - stretch.first > LONGEST_STRETCH
                    ? (stretch.first + stretch.last) / 2
                    : farthest(path, stretch);
            if (split > stretch.first) {
                open.push(new Stretch(stretch.first, split));
                open.push(new Stretch(split, stretch.last));
            }
        }
        return kept.stream().mapToObj(path::get).toList();
    }

    /** The stretch's first point if none is visibly off its chord. */
    private static int farthest(List<At> path, Stretch stretch) {
        int farthest = stretch.first;
        double most = INVISIBLE * INVISIBLE;
        for (int i = stretch.first + 1; i < stretch.last; i++) {
            double distance = squaredDistance(path.get(i), path.get(stretch.first), path.get(stretch.last));
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        return farthest;
    }

    private static double squaredDistance(At point, At from, At to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double along = ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy + 1e-12);
        double share = Math.max(0, Math.min(1, along));
        double offX = from.x() + share * dx - point.x();
        double offY = from.y() + share * dy - point.y();
        return offX * offX + offY * offY;
    }
}
