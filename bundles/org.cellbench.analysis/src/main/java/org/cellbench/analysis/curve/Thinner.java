package org.cellbench.analysis.curve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cellbench.analysis.curve.Curve.Point;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.StepSummary;
import org.jspecify.annotations.Nullable;

/** Averages a step's rows over equal slices of charge. Its first and last rows stay as they are. */
final class Thinner {
    private final StepSummary step;
    private final Direction direction;
    private final double startAh;
    private final double sliceAh;
    private final List<Point> points = new ArrayList<>();
    private double firstTotal;
    private @Nullable Point latest;
    private long slice;
    private long count;
    private double ahSum;
    private double voltsSum;
    private double ampsSum;

    Thinner(StepSummary step, Direction direction, double startAh, double sliceAh) {
        this.step = step;
        this.direction = direction;
        this.startAh = startAh;
        this.sliceAh = sliceAh;
    }

    StepSummary step() {
        return step;
    }

    /** Whole once {@link #finish} has been called. */
    List<Point> points() {
        return Collections.unmodifiableList(points);
    }

    void add(Row row) {
        double total = direction.ah(row.totals());
        firstTotal = points.isEmpty() ? total : firstTotal;
        Point point = new Point(
                startAh + total - firstTotal,
                row.sample().volts(),
                Math.abs(row.sample().amps()));
        if (points.isEmpty()) {
            points.add(point);
            return;
        }
        if (latest != null) {
            average(latest);
        }
        latest = point;
    }

    void finish() {
        closeSlice();
        if (latest != null) {
            points.add(latest);
        }
    }

    private void average(Point point) {
        long its = (long) (point.ah() / sliceAh);
        if (its > slice) {
            closeSlice();
            slice = its;
        }
        count++;
        ahSum += point.ah();
        voltsSum += point.volts();
        ampsSum += point.amps();
    }

    private void closeSlice() {
        if (count > 0) {
            points.add(new Point(ahSum / count, voltsSum / count, ampsSum / count));
        }
        count = 0;
        ahSum = 0;
        voltsSum = 0;
        ampsSum = 0;
    }
}
