package org.cellbench.analysis.lot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.analysis.lot.Spread.Figure;
import org.cellbench.analysis.lot.Weibull.Estimate;
import org.cellbench.analysis.lot.Weibull.Life;
import org.junit.jupiter.api.Test;

/** The Weibull references are model-computed with SciPy, by a direct search on its own densities. */
class LotTest {
    private static Stream<Life> lives(boolean failed, double... cycles) {
        return Arrays.stream(cycles).mapToObj(each -> new Life(each, failed));
    }

    private static void assertEstimate(Estimate estimate, double value, double low, double high) {
        assertThat(estimate.value()).isCloseTo(value, withinPercentage(0.001));
        assertThat(estimate.low()).isCloseTo(low, withinPercentage(0.001));
        assertThat(estimate.high()).isCloseTo(high, withinPercentage(0.001));
    }

    private static Member cell(String name, double firstAh, int life, int last) {
        List<Fade.Point> points = IntStream.rangeClosed(1, last)
                .mapToObj(cycle -> new Fade.Point(cycle, firstAh * (1 - 0.2 * Math.max(0, cycle - 5) / (life - 5.5))))
                .toList();
        return Member.of(Fade.ofTable(name, points, true, 2), Threshold.USUAL);
    }

    @Test
    void liebleinAndZelensBallBearingsGiveTheKnownFit() {
        Weibull fit = Weibull.fit(lives(
                                true, 17.88, 28.92, 33, 41.52, 42.12, 45.6, 48.4, 51.84, 51.96, 54.12, 55.56, 67.8,
                                68.64, 68.64, 68.88, 84.12, 93.12, 98.64, 105.12, 105.84, 127.92, 128.04, 173.4)
                        .toList())
                .orElseThrow();
        assertEstimate(fit.shape(), 2.101847, 1.593757, 2.674331);
        assertEstimate(fit.life(0.1), 28.06509, 18.07467, 38.68538);
        assertThat(fit.scale().value()).isCloseTo(81.8746, within(1e-3));
    }

    @Test
    void cellsStillRunningCountAsCensored() {
        Weibull fit = Weibull.fit(Stream.concat(
                                lives(true, 412, 455, 480, 503, 521, 547, 590),
                                lives(false, 300, 470, 600, 600, 600, 600, 600, 600))
                        .toList())
                .orElseThrow();
        assertEstimate(fit.shape(), 6.811194, 3.699608, 11.170002);
        assertEstimate(fit.life(0.1), 445.5751, 349.2980, 506.9780);
        assertThat(fit.scale().value()).isCloseTo(620.024, within(1e-2));
        assertThat(fit.ranks().get(0).failed()).isCloseTo((16.0 / 15 - 0.3) / 15.4, within(1e-12));
    }

    @Test
    void nearlyEqualLivesDoNotOverflowAndOneFailureIsNoFit() {
        Estimate b10 = Weibull.fit(lives(true, 5000, 5000, 5001, 5003).toList())
                .orElseThrow()
                .life(0.1);
        assertThat(List.of(4980.0, b10.low(), b10.value(), b10.high(), 5003.0)).isSorted();
        assertThat(Weibull.fit(
                        Stream.concat(lives(true, 100, 100), lives(false, 300)).toList()))
                .isEmpty();
    }

    @Test
    void aWeakCellStandsOutAndAForecastIsNoFailure() {
        Lot lot = Lot.of(List.of(
                cell("a", 2.00, 50, 60),
                cell("b", 2.02, 54, 60),
                cell("c", 1.98, 58, 60),
                cell("d", 2.01, 64, 60),
                cell("e", 1.50, 66, 60)));
        Spread capacity = lot.spreads().get(0);
        assertThat(capacity.mean()).isCloseTo(1.902, within(1e-9));
        assertThat(capacity.deviation()).isCloseTo(0.22521, within(1e-5));
        assertThat(capacity.outliers()).extracting(Spread.Outlier::cell).containsExactly("e");
        assertThat(lot.spreads()).extracting(Spread::figure).containsExactly(Figure.FIRST_CAPACITY, Figure.RETENTION);
        assertThat(lot.weibull().orElseThrow().ranks())
                .extracting(Weibull.Rank::cycles)
                .containsExactly(50.0, 54.0, 58.0);
        assertThat(lot.weibull().orElseThrow().survivors()).isEqualTo(2);
    }
}
