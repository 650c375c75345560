package org.cellbench.analysis.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.StepFigures;
import org.cellbench.analysis.life.Fade.Point;
import org.cellbench.analysis.life.Forecast.Status;
import org.cellbench.core.BadInputException;
import org.cellbench.core.run.StepLabel;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    private static final Threshold AT_1_6_AH = Threshold.parse("1600 mAh");

    /** Each takes the share of life that has passed to the share of the allowed loss. */
    private static final Map<String, DoubleUnaryOperator> LAWS = Map.of(
            "line", life -> life,
            "root", Math::sqrt,
            "parabola", life -> life * life,
            "levelling", life -> Math.expm1(-life) / Math.expm1(-1),
            "self-feeding", life -> Math.tan(0.675 * life) / Math.tan(0.675),
            "knee", life -> 0.5 * life + 0.5 * Math.pow(Math.max(0, life - 0.6) / 0.4, 2));

    private static List<Point> series(String law, int life, int last, int every, double noise) {
        Random random = new Random(life);
        DoubleUnaryOperator loss = Objects.requireNonNull(LAWS.get(law));
        return IntStream.iterate(1, cycle -> cycle <= last, cycle -> cycle + every)
                .mapToObj(cycle -> new Point(
                        cycle, 2 - 0.4 * loss.applyAsDouble((double) cycle / life) + noise * random.nextGaussian()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Forecast forecast(List<Point> points) {
        return Forecast.of(Fade.ofTable("cell", points, true, 2), AT_1_6_AH);
    }

    private static void assertForetold(Forecast forecast, int life, double percent) {
        assertThat(forecast.status()).isEqualTo(Status.FORECAST);
        assertThat(forecast.cycles().orElseThrow()).isCloseTo(life, withinPercentage(percent));
        assertThat(life).isBetween(forecast.low().orElseThrow(), forecast.high().orElseThrow());
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "root", "parabola", "levelling", "self-feeding", "knee"})
    void everyLawOfFadeIsFollowedWhateverTheLifeAndTheNoise(String law) {
        for (int life : new int[] {120, 900, 20_000}) {
            assertForetold(forecast(series(law, life, life * 3 / 4, 1, 0)), life, 12);
            assertForetold(forecast(series(law, life, life * 3 / 4, 1, 0.002)), life, 12);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "root"})
    void steadyFadeIsForetoldFromHalfOfLife(String law) {
        assertForetold(forecast(series(law, 1000, 500, 1, 0.001)), 1000, 12);
    }

    @Test
    void aFewCheckUpsAreEnough() {
        assertForetold(forecast(series("line", 1000, 760, 150, 0.001)), 1000, 10);
    }

    @Test
    void neitherTheSizeOfTheCellNorItsNumberOfCyclesMatters() {
        List<Point> small = series("knee", 1000, 750, 10, 0.002).stream()
                .map(point -> new Point(point.cycle() - 1, point.capacity()))
                .toList();
        List<Point> large = small.stream()
                .map(point -> new Point(7 * point.cycle(), 50 * point.capacity()))
                .toList();
        int ofSmall = Forecast.of(Fade.ofTable("a", small, true, 2), Threshold.USUAL)
                .cycles()
                .orElseThrow();
        int ofLarge = Forecast.of(Fade.ofTable("b", large, false, 2), Threshold.USUAL)
                .cycles()
                .orElseThrow();
        assertThat(ofLarge).isCloseTo(7 * ofSmall, within(7));
    }

    @Test
    void outliersAndACutOffLastCycleAreNoEndOfLife() {
        List<Point> points = series("line", 400, 300, 1, 0.002);
        for (int cycle : new int[] {2, 90, 91, 200, 280, 300}) {
            points.set(cycle - 1, new Point(cycle, cycle == 200 ? 3.5 : 0.4));
        }
        assertForetold(forecast(points), 400, 8);
    }

    @Test
    void recoveryAfterRestsDoesNotPutOffTheEnd() {
        List<Point> points = series("line", 400, 303, 1, 0.002).stream()
                .map(point -> new Point(point.cycle(), point.capacity() + 0.05 * Math.exp(-(point.cycle() % 50) / 4.0)))
                .toList();
        assertForetold(forecast(points), 400, 12);
    }

    @Test
    void aRecoveryInTheLatestCyclesDoesNotHideTheFade() {
        List<Point> points = series("line", 40, 27, 1, 0.001);
        points.addAll(List.of(new Point(28, 1.82), new Point(29, 1.79), new Point(30, 1.76)));
        assertForetold(forecast(points), 40, 10);
    }

    @Test
    void aStretchAtAHigherRateIsNoEndOfLife() {
        List<Point> points = series("line", 400, 300, 1, 0);
        IntStream.range(20, 30).forEach(i -> points.set(i, new Point(i + 1, 1.2)));
        assertForetold(forecast(points), 400, 10);
    }

    @ParameterizedTest
    @ValueSource(ints = {401, 402, 600})
    void aMeasuredCrossingIsGivenAsItIs(int last) {
        List<Point> points = series("line", 400, last, 1, 0).stream()
                .map(point -> new Point(point.cycle(), point.capacity() + 1e-6))
                .toList();
        Forecast forecast = forecast(points);
        assertThat(forecast.status()).isEqualTo(Status.OBSERVED);
        assertThat(List.of(forecast.low(), forecast.cycles(), forecast.high())).containsOnly(OptionalInt.of(401));
    }

    @Test
    void aCrossingBetweenCheckUpsLiesBetweenThem() {
        assertThat(forecast(series("line", 450, 800, 100, 0)).intervalInWords()).isEqualTo("402 to 501");
    }

    @Test
    void flatRisingAndShortSeriesCannotTell() {
        List<Point> rising = IntStream.rangeClosed(1, 50)
                .mapToObj(cycle -> new Point(cycle, 2 + cycle / 1000.0))
                .toList();
        for (List<Point> points :
                List.of(series("line", 10_000_000, 200, 1, 0.01), rising, series("line", 50, 4, 1, 0))) {
            Forecast forecast = forecast(points);
            assertThat(forecast.status()).isEqualTo(Status.UNKNOWN);
            assertThat(List.of(forecast.cycles(), forecast.high())).containsOnly(OptionalInt.empty());
            assertThat(forecast.low()).hasValue(points.size() + 1);
        }
        assertThat(forecast(List.of()).low()).isEmpty();
    }

    @Test
    void checkUpsStayApartAndTakeOverWhereTheAgeingDischargesAreTimed() {
        assertThat(fadeOfRun(cycle -> 2 - cycle / 100.0))
                .returns(Fade.Basis.AGEING, Fade::basis)
                .returns(new Point(10, 1.9), fade -> fade.points().get(9));
        assertThat(fadeOfRun(cycle -> 1.2).points()).containsExactly(new Point(10, 2.0), new Point(20, 1.5));
    }

    private static Fade fadeOfRun(DoubleUnaryOperator ageingAh) {
        List<Cycle> cycles = new ArrayList<>();
        for (int number = 1; number <= 20; number++) {
            Totals ageing = new Totals(0, ageingAh.applyAsDouble(number), 0, 1);
            Totals checkUp = new Totals(0, number % 10 == 0 ? 2.5 - number / 20.0 : 0, 0, 1);
            List<StepFigures> steps =
                    StepFigures.of(List.of(discharge(number, ageing, false), discharge(number, checkUp, true)));
            cycles.add(new Cycle(number, steps, ageing.plus(checkUp), ageing, checkUp, true, 2, 2));
        }
        return Fade.of("cell", cycles, true);
    }

    private static StepSummary discharge(int cycle, Totals totals, boolean checkUp) {
        StepLabel label = new StepLabel(cycle, 1, "discharge", "discharge", checkUp);
        return new StepSummary(cycle, label, 0, 1, totals, 1.4, 1, -1, 20, 20, Double.NaN, "end-voltage");
    }

    @Test
    void aThresholdIsAShareOrACapacity() {
        Fade fade = Fade.ofTable("cell", List.of(new Point(1, 2.2), new Point(2, 9), new Point(3, 2.1)), true, 2);
        assertThat(Threshold.parse("50 %").capacityOf(fade)).isCloseTo(1.1, within(1e-9));
        assertThat(Threshold.parse("70% of Rated").capacityOf(fade)).isCloseTo(1.4, within(1e-9));
        assertThat(Threshold.parse("885mAh").capacityOf(fade)).isCloseTo(0.885, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"80", "0%", "100%", "-1Ah", "3 V", "", "1Ah of rated"})
    void anyOtherThresholdIsRefused(String text) {
        assertThatThrownBy(() -> Threshold.parse(text)).isInstanceOf(BadInputException.class);
    }
}
