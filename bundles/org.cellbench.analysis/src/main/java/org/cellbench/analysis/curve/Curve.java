package org.cellbench.analysis.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.StepFigures;
import org.cellbench.core.run.StepSummary;

/**
 * Voltage against the charge moved, through the steps of one cycle that go one way. Check-up steps are used only in a
 * cycle that has no others.
 *
 * @param steps the points of each step, about a thousand in all however many rows there are
 */
public record Curve(int cycle, Direction direction, List<List<Point>> steps) {
    private static final int SLICES = 1000;

    /** The mean of consecutive rows. {@code ah} counts from the start of the curve, and {@code amps} is a magnitude. */
    public record Point(double ah, double volts, double amps) {}

    /** The charge and discharge curves that these cycles have, from one pass over their rows. */
    public static List<Curve> read(Recording recording, List<Cycle> cycles) {
        List<Curve> curves = new ArrayList<>();
        Map<Integer, Thinner> thinners = new TreeMap<>();
        for (Cycle cycle : cycles) {
            for (Direction direction : Direction.values()) {
                List<StepSummary> steps = stepsOf(cycle, direction);
                if (!steps.isEmpty()) {
                    curves.add(new Curve(cycle.number(), direction, prepare(steps, direction, thinners)));
                }
            }
        }
        recording.rowsOf(
                thinners.values().stream().map(Thinner::step).toList(),
                row -> Objects.requireNonNull(thinners.get(row.stepCount())).add(row));
        thinners.values().forEach(Thinner::finish);
        return curves;
    }

    private static List<StepSummary> stepsOf(Cycle cycle, Direction direction) {
        List<StepSummary> all = cycle.steps().stream().map(StepFigures::summary).toList();
        double largestAh = Direction.largestAh(all);
        List<StepSummary> thatWay = all.stream()
                .filter(step -> Direction.of(step, largestAh).equals(Optional.of(direction)))
                .toList();
        boolean onlyCheckUp = thatWay.stream().allMatch(step -> step.label().checkUp());
        return thatWay.stream()
                .filter(step -> step.label().checkUp() == onlyCheckUp)
                .toList();
    }

    private static List<List<Point>> prepare(
            List<StepSummary> steps, Direction direction, Map<Integer, Thinner> thinners) {
        double sliceAh =
                steps.stream().mapToDouble(step -> direction.ah(step.totals())).sum() / SLICES;
        List<List<Point>> points = new ArrayList<>();
        double startAh = 0;
        for (StepSummary step : steps) {
            Thinner thinner = new Thinner(step, direction, startAh, sliceAh);
            thinners.put(step.count(), thinner);
            points.add(thinner.points());
            startAh += direction.ah(step.totals());
        }
        return points;
    }

    public List<Point> points() {
        return steps.stream().flatMap(List::stream).toList();
    }
}
