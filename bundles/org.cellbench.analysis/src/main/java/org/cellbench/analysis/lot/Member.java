package org.cellbench.analysis.lot;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.life.Forecast;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.core.run.RunState;

/**
 * One cell of a lot. A figure that the data cannot give is NaN.
 *
 * @param coulombicEfficiency the median over its complete cycles without a check-up
 * @param temperatureRise the median over the same
 * @param firstOhms the median of the first five cycles that have a resistance
 */
public record Member(Forecast life, double coulombicEfficiency, double temperatureRise, double firstOhms) {
    private static final int FIRST_CYCLES = 5;

    /** A cell of which only the capacities are known. */
    public static Member of(Fade fade, Threshold threshold) {
        return new Member(Forecast.of(fade, threshold), Double.NaN, Double.NaN, Double.NaN);
    }

    public static Member of(String name, Recording recording, Threshold threshold) {
        return of(name, recording, Cycles.of(recording), threshold);
    }

    /** For a caller that has the recording's cycles already. */
    public static Member of(String name, Recording recording, List<Cycle> cycles, Threshold threshold) {
        boolean concluded = !recording.isImported() && recording.state() == RunState.FINISHED;
        List<Cycle> ageing =
                Fade.counted(cycles).filter(cycle -> !cycle.hasCheckUp()).toList();
        return new Member(
                Forecast.of(Fade.of(name, cycles, concluded), threshold),
                median(ageing, Cycle::coulombicEfficiency, ageing.size()),
                median(ageing, Cycle::temperatureRise, ageing.size()),
                median(
                        Fade.counted(cycles).toList(),
                        cycle -> cycle.resistance().ohms(),
                        FIRST_CYCLES));
    }

    private static double median(List<Cycle> cycles, ToDoubleFunction<Cycle> figure, int most) {
        return new Median()
                .evaluate(cycles.stream()
                        .mapToDouble(figure)
                        .filter(value -> value > 0)
                        .limit(most)
                        .toArray());
    }

    public String name() {
        return life.fade().cell();
    }

    public double firstAh() {
        return life.fade().basis() == Fade.Basis.UNITLESS_TABLE
                ? Double.NaN
                : life.fade().firstCapacity();
    }

    /** Of the first capacity. NaN if the cell did not get that far, or has only that one. */
    public double retentionAt(int cycle) {
        Fade fade = life.fade();
        return fade.lastCycle() < cycle || fade.points().size() < 2
                ? Double.NaN
                : fade.capacityAt(cycle) / fade.firstCapacity();
    }

    public boolean hasFailed() {
        return life.status() == Forecast.Status.OBSERVED;
    }

    /** Its end of life, midway between check-ups if it fell there, or else the last cycle it was seen alive. */
    Weibull.Life lasted() {
        return hasFailed()
                ? new Weibull.Life((life.low().orElseThrow() + life.high().orElseThrow()) / 2.0, true)
                : new Weibull.Life(life.fade().lastCycle(), false);
    }
}
