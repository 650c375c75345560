package org.cellbench.analysis.life;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Scores the forecast on public cells and prints the table of docs/forecast.md. The assumptions that a cell is forecast
 * with are always chosen without it. {@code -Dforecast.seen=25,50,75} adds the earlier forecasts.
 */
class ForecastStudyTest {
    private static final int TARGET_SEEN = 75;
    private static final int FOLDS = 5;

    /** The chance of a knee is capped: nearly all of these cells have one, and many others do not. */
    private static final List<Assumptions> CANDIDATES = Stream.of(0.5, 0.65, 0.8)
            .flatMap(knee -> Stream.of(7, 10)
                    .flatMap(freedom -> Stream.of(0.2, 0.3, 0.45).map(blur -> new Assumptions(knee, freedom, blur))))
            .toList();

    /** One cell with part of its life hidden. */
    private record Trial(int fold, MeasuredCell cell, Fade seen, Function<Assumptions, Forecast> forecasts) {
        static Trial of(int index, MeasuredCell cell, int percentSeen) {
            Fade seen = cell.upTo(percentSeen);
            Forecaster forecaster = new Forecaster(seen, cell.threshold());
            Map<Assumptions, Forecast> known = new HashMap<>();
            return new Trial(
                    index % FOLDS, cell, seen, assumed -> known.computeIfAbsent(assumed, forecaster::forecast));
        }

        Outcome under(Assumptions assumed) {
            Forecast forecast = forecasts.apply(assumed);
            return new Outcome(this, share(forecast.cycles()), share(forecast.low()), share(forecast.high()));
        }

        private double share(OptionalInt cycle) {
            return cycle.isPresent() ? (double) cycle.getAsInt() / cell.life() : Double.POSITIVE_INFINITY;
        }
    }

    /** A forecast as multiples of the true life. No answer counts as an infinite error. */
    private record Outcome(Trial trial, double cycles, double low, double high) {
        double error() {
            return Math.abs(cycles - 1);
        }

        double lineError() {
            return Math.abs(MeasuredCell.line(trial.seen.points(), trial.cell.threshold()) / trial.cell.life() - 1);
        }

        boolean holds() {
            return low <= 1 && high >= 1;
        }

        /** The pinball loss of the three quantiles, which is least for honest ones. */
        double loss() {
            return pinball(low, 0.05) + pinball(cycles, 0.5) + pinball(high, 0.95);
        }

        private static double pinball(double share, double quantile) {
            double over = Math.log(Math.min(share, 20));
            return over * (over > 0 ? 1 - quantile : -quantile);
        }
    }

    private static List<Trial> trials(boolean relative, int percentSeen) {
        List<MeasuredCell> cells = MeasuredCell.all(relative);
        return IntStream.range(0, cells.size())
                .mapToObj(index -> Trial.of(index, cells.get(index), percentSeen))
                .toList();
    }

    private static Assumptions bestFor(List<Trial> training) {
        return Collections.min(
                CANDIDATES,
                Comparator.comparingDouble(assumed -> training.stream()
                        .mapToDouble(trial -> trial.under(assumed).loss())
                        .sum()));
    }

    private static List<Outcome> leavingOut(Function<Trial, Object> group, List<Trial> training, List<Trial> trials) {
        Map<Object, Assumptions> chosen = new HashMap<>();
        return trials.stream()
                .map(trial -> trial.under(chosen.computeIfAbsent(
                        group.apply(trial),
                        left -> bestFor(training.stream()
                                .filter(other -> !group.apply(other).equals(left))
                                .toList()))))
                .toList();
    }

    @Test
    void cellsLeftOutOfTheFitAreForecastWithinTheTarget() {
        List<Trial> training = trials(false, TARGET_SEEN);
        assertThat(training).hasSize(105);
        System.out.println("| Seen | End | Left out | Cells | Error | Line's error | Coverage | Width | No answer |");
        for (String percent : System.getProperty("forecast.seen", "75").split(",", -1)) {
            int seen = Integer.parseInt(percent);
            score(seen, "absolute", training, seen == TARGET_SEEN ? training : trials(false, seen));
            score(seen, "80 %", training, trials(true, seen));
        }
        assertThat(Assumptions.USUAL)
                .as("the product's assumptions are those that all cells choose")
                .isEqualTo(bestFor(training));
    }

    private static void score(int seen, String end, List<Trial> training, List<Trial> trials) {
        List<Outcome> byFold = leavingOut(Trial::fold, training, trials);
        List<Outcome> bySet = leavingOut(trial -> trial.cell.set(), training, trials);
        String start = "| " + seen + " % | " + end + " | ";
        print(start + "a fifth of the cells", byFold);
        print(start + "each data set", bySet);
        bySet.stream()
                .collect(Collectors.groupingBy(outcome -> outcome.trial.cell.set(), TreeMap::new, Collectors.toList()))
                .forEach((set, outcomes) -> print(start + set, outcomes));
        if (seen == TARGET_SEEN) {
            for (List<Outcome> outcomes : List.of(byFold, bySet)) {
                assertThat(median(outcomes, Outcome::error)).isLessThanOrEqualTo(0.15);
                assertThat(share(outcomes, Outcome::holds)).isGreaterThanOrEqualTo(0.8);
            }
        }
    }

    private static void print(String start, List<Outcome> outcomes) {
        System.out.printf(
                Locale.ROOT,
                "%s | %d | %.0f %% | %.0f %% | %.0f %% | %.0f %% | %.0f %% |%n",
                start,
                outcomes.size(),
                100 * median(outcomes, Outcome::error),
                100 * median(outcomes, Outcome::lineError),
                100 * share(outcomes, Outcome::holds),
                100 * median(outcomes, outcome -> outcome.high - outcome.low),
                100 * share(outcomes, outcome -> Double.isInfinite(outcome.cycles)));
    }

    private static double median(List<Outcome> outcomes, ToDoubleFunction<Outcome> figure) {
        double[] sorted = outcomes.stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double share(List<Outcome> outcomes, Predicate<Outcome> test) {
        return (double) outcomes.stream().filter(test).count() / outcomes.size();
    }
}
