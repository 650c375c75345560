package org.cellbench.analysis.life;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.StepFigures;
import org.cellbench.core.run.Totals;

/**
 * One cell's capacity by cycle.
 *
 * @param points by rising cycle, one for each
 * @param ratedAh NaN where it is not known
 * @param concluded the test ran to its planned end, so its last point is no cut-off cycle
 */
public record Fade(String cell, Basis basis, List<Point> points, double ratedAh, boolean concluded) {
    private static final int FIRST_CYCLES = 5;

    /** Discharges that agree this closely took out a set amount, not what the cell could give. */
    private static final double SAME_AMOUNT = 0.001;

    /** In ampere-hours, unless the basis is {@link Basis#UNITLESS_TABLE}. */
    public record Point(int cycle, double capacity) {}

    /** Where the capacities come from. */
    public enum Basis {
        AGEING,
        CHECK_UPS,
        TABLE,
        /** A table that does not give its capacities in a unit of charge. */
        UNITLESS_TABLE;

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** From points in any order. Those of one cycle give their median. */
    public static Fade ofTable(String cell, List<Point> points, boolean inAh, double ratedAh) {
        Map<Integer, List<Point>> byCycle =
                points.stream().collect(Collectors.groupingBy(Point::cycle, TreeMap::new, Collectors.toList()));
        List<Point> merged = byCycle.entrySet().stream()
                .map(entry -> new Point(entry.getKey(), median(entry.getValue())))
                .toList();
        return new Fade(cell, inAh ? Basis.TABLE : Basis.UNITLESS_TABLE, merged, ratedAh, false);
    }

    /** From the ageing discharges; where those take out a set amount, only the check-ups show fade and are used. */
    public static Fade of(String cell, List<Cycle> cycles, boolean concluded) {
        List<Point> aged = ageing(cycles);
        double usual = median(aged);
        long preset = aged.stream()
                .filter(point -> Math.abs(point.capacity / usual - 1) <= SAME_AMOUNT)
                .count();
        List<Point> checkUps = checkUps(cycles);
        double ratedAh = cycles.isEmpty() ? Double.NaN : cycles.get(0).ratedAh();
        boolean setAmounts = aged.size() >= 2 * FIRST_CYCLES && 3 * preset >= 2L * aged.size();
        return !checkUps.isEmpty() && (aged.isEmpty() || setAmounts)
                ? new Fade(cell, Basis.CHECK_UPS, checkUps, ratedAh, concluded)
                : new Fade(cell, Basis.AGEING, aged, ratedAh, concluded);
    }

    /** What each complete cycle gave outside its check-up. */
    public static List<Point> ageing(List<Cycle> cycles) {
        return points(
                cycles,
                cycle -> Double.isNaN(cycle.retentionOfFirst())
                        ? 0
                        : cycle.ageing().dischargeAh());
    }

    /** Each check-up's largest discharge: the others only empty the cell or pulse it. */
    public static List<Point> checkUps(List<Cycle> cycles) {
        return points(
                cycles,
                cycle -> cycle.steps().stream()
                        .filter(step -> step.label().checkUp() && !Double.isNaN(step.meanVolts()))
                        .map(StepFigures::totals)
                        .filter(totals -> totals.dischargeAh()
                                > Math.max(totals.chargeAh(), cycle.ageing().dischargeAh() / 10))
                        .mapToDouble(Totals::dischargeAh)
                        .max()
                        .orElse(0));
    }

    private static List<Point> points(List<Cycle> cycles, ToDoubleFunction<Cycle> capacity) {
        return counted(cycles)
                .map(cycle -> new Point(cycle.number(), capacity.applyAsDouble(cycle)))
                .filter(point -> point.capacity > 0)
                .toList();
    }

    /** The complete cycles. Cycle 0 only prepares the cell, so it counts only where it is the only one. */
    public static Stream<Cycle> counted(List<Cycle> cycles) {
        return cycles.stream().filter(cycle -> cycle.complete() && (cycle.number() > 0 || cycles.size() == 1));
    }

    public Fade named(String name) {
        return new Fade(name, basis, points, ratedAh, concluded);
    }

    /** The median over the first five cycles, which is the first point alone in a series of check-ups. */
    public double firstCapacity() {
        return median(points.stream()
                .takeWhile(point -> point.cycle - points.get(0).cycle < FIRST_CYCLES)
                .toList());
    }

    /** The median of the last three cycles up to this one, or the last check-up up to it. NaN if there is none. */
    public double capacityAt(int cycle) {
        List<Point> upTo =
                points.stream().takeWhile(point -> point.cycle <= cycle).toList();
        int count = isSparse() || upTo.size() < FIRST_CYCLES ? 1 : 3;
        return median(upTo.subList(Math.max(0, upTo.size() - count), upTo.size()));
    }

    /** 0 without points. */
    public int lastCycle() {
        return points.isEmpty() ? 0 : points.get(points.size() - 1).cycle;
    }

    /** The usual number of cycles from one point to the next. */
    int spacing() {
        double[] gaps = IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).cycle - points.get(i - 1).cycle)
                .toArray();
        return gaps.length == 0 ? 1 : (int) new Median().evaluate(gaps);
    }

    /** Whether the points are too far apart for their neighbours to outvote them. */
    boolean isSparse() {
        return spacing() > FIRST_CYCLES;
    }

    static double median(List<Point> points) {
        return new Median()
                .evaluate(points.stream().mapToDouble(Point::capacity).toArray());
    }
}
