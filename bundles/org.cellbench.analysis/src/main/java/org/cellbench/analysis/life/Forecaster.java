package org.cellbench.analysis.life;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.cellbench.analysis.life.Forecast.Status;

/** Decides whether an end of life was observed, can be forecast or cannot be told. */
final class Forecaster {
    private static final int FEWEST_CYCLES = 8;
    private static final int FEWEST_CHECK_UPS = 3;

    /** No figure is given beyond this many times the length of the test. */
    private static final int FARTHEST = 20;

    private final Fade fade;
    private final double threshold;
    private final Map<Integer, Evidence> evidenceByFreedom = new HashMap<>();

    Forecaster(Fade fade, double threshold) {
        this.fade = fade;
        this.threshold = threshold;
    }

    Forecast forecast(Assumptions assumed) {
        OptionalInt crossing = Crossing.find(fade, threshold);
        if (crossing.isPresent()) {
            return observed(crossing.getAsInt());
        }
        int count = fade.points().size();
        if (count < (fade.isSparse() ? FEWEST_CHECK_UPS : FEWEST_CYCLES)) {
            return unknown("A forecast needs " + FEWEST_CYCLES + " complete cycles or " + FEWEST_CHECK_UPS
                    + " check-ups, and there " + (count == 1 ? "is 1" : "are " + count) + ".");
        }
        Trend trend = new Trend(fade, reference(), threshold);
        return trend.showsFade()
                ? extrapolated(trend, assumed)
                : unknown("The capacity has not yet faded by enough to tell.");
    }

    /** The first capacity, unless the cell had yet to be formed and started below the threshold. */
    private double reference() {
        double first = fade.firstCapacity();
        double best =
                fade.points().stream().mapToDouble(Fade.Point::capacity).max().orElseThrow();
        return first > threshold ? first : Math.max(best, Math.nextUp(threshold));
    }

    private Forecast observed(int point) {
        int cycle = fade.points().get(point).cycle();
        int earliest = point == 0 ? cycle : fade.points().get(point - 1).cycle() + 1;
        return new Forecast(
                fade,
                threshold,
                Status.OBSERVED,
                OptionalInt.of(cycle),
                OptionalInt.of(earliest),
                OptionalInt.of(cycle),
                point == 0
                        ? "The capacity was below the threshold from the start."
                        : "The capacity was measured below the threshold.");
    }

    private Forecast unknown(String reason) {
        OptionalInt none = OptionalInt.empty();
        OptionalInt low = fade.points().isEmpty() ? none : OptionalInt.of(fade.lastCycle() + 1);
        return new Forecast(fade, threshold, Status.UNKNOWN, none, low, none, reason);
    }

    private Forecast extrapolated(Trend trend, Assumptions assumed) {
        Evidence evidence = evidenceByFreedom.computeIfAbsent(assumed.freedom(), each -> new Evidence(trend, each));
        double tail = (1 - Forecast.CONFIDENCE) / 2;
        double low = Math.min(FARTHEST, evidence.quantile(tail, assumed));
        double median = evidence.quantile(0.5, assumed);
        double high = evidence.quantile(1 - tail, assumed);
        String beyond = " more than " + FARTHEST + " times as far off as the test has run.";
        return new Forecast(
                fade,
                threshold,
                median > FARTHEST ? Status.UNKNOWN : Status.FORECAST,
                median > FARTHEST ? OptionalInt.empty() : ahead(Math.rint(trend.cycleAt(median))),
                ahead(Math.floor(trend.cycleAt(low))),
                // The crossing is seen only at the first measurement after it.
                high > FARTHEST ? OptionalInt.empty() : ahead(trend.cycleAt(high) + fade.spacing()),
                median > FARTHEST
                        ? "The end of life is probably" + beyond
                        : high > FARTHEST
                                ? "There is no upper bound: the end of life could be" + beyond
                                : "Extrapolated from the fade up to cycle " + fade.lastCycle() + ".");
    }

    private OptionalInt ahead(double cycle) {
        return OptionalInt.of((int) Math.max(fade.lastCycle() + 1, cycle));
    }
}
