package org.cellbench.simulator.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.simulator.internal.cell.Cycler.HOUR;
import static org.cellbench.simulator.internal.cell.Cycler.first;
import static org.cellbench.simulator.internal.cell.Cycler.highest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.simulator.internal.cell.Cycler.Point;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The handbooks' account of a nickel cell's charge, for AAA to D cells of a lot, at 20 and 25 degC. */
class NickelChargeTest {
    static Stream<Named<Cycler>> nicd() {
        return lot("nicd", "standard", 0.25, 1, 5);
    }

    static Stream<Named<Cycler>> nimh() {
        return lot("nimh", "standard", 0.7, 2, 10);
    }

    static Stream<Named<Cycler>> modern() {
        return lot("nimh", "modern", 0.7, 2, 10);
    }

    @ParameterizedTest
    @MethodSource("nicd")
    void nicdAt1cPassesTheHandbooksThreeMarks(Cycler cell) {
        List<Point> charge = cell.charge(1, point -> point.drop() >= 0.015);

        assertThat(first(charge, point -> point.volts() >= 1.5 - 0.003 * (point.celsius() - 20))
                        .input())
                .isBetween(0.66, 0.75);
        assertThat(first(charge, point -> point.warming() >= 1).input()).isBetween(1.0, 1.1);
        assertThat(highest(charge, Point::input)).isBetween(1.12, 1.18);
        assertThat(highest(charge, Point::celsius)).isLessThan(45);
        assertThat(highest(charge, Point::volts)).isLessThan(1.7);
    }

    @ParameterizedTest
    @MethodSource("nicd")
    void nicdShowsItsDropAtHalfC(Cycler cell) {
        List<Point> charge = cell.charge(0.5, point -> point.drop() >= 0.015);

        assertThat(highest(charge, Point::input)).isBetween(1.1, 1.25);
        assertThat(highest(charge, Point::celsius)).isLessThan(45);
    }

    @ParameterizedTest
    @MethodSource("nicd")
    void nicdHidesItsDropAtATenthOfC(Cycler cell) {
        assertThat(highest(cell.charge(0.1, point -> point.input() >= 2.4), Point::drop))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @MethodSource("nicd")
    void nicdRunsAwayAtAHeldVoltage(Cycler cell) {
        Setpoint held = Setpoint.charge(cell.run(1, 0).amps(), 1.5);
        double tapered = cell.run(held, 1.2 * HOUR).amps();

        Sample hot = cell.until(held, 60, sample -> sample.celsius() > 60);

        assertThat(tapered).isLessThan(0.6 * held.amps());
        assertThat(hot.amps()).isGreaterThan(1.3 * tapered);
        assertThat(hot.seconds()).isLessThan(4 * HOUR);
    }

    @ParameterizedTest
    @MethodSource("nimh")
    void nimhEndsARapidChargeOnWarmingOrOnItsDrop(Cycler cell) {
        List<Point> fast = cell.charge(1, point -> point.drop() >= 0.005);
        cell.remaining();
        List<Point> slow = cell.charge(0.5, point -> point.drop() >= 0.005);

        assertThat(first(fast, point -> point.warming() >= 1).input()).isBetween(1.0, 1.1);
        assertThat(List.of(fast, slow)).allSatisfy(charge -> {
            assertThat(highest(charge, Point::input)).isBetween(1.05, 1.2);
            assertThat(highest(charge, Point::volts)).isLessThan(1.58);
            assertThat(highest(charge, Point::celsius)).isLessThan(45);
        });
    }

    @ParameterizedTest
    @MethodSource("modern")
    void modernNimhDropsOnlyAFewMillivoltsBeforeItIsHot(Cycler cell) {
        for (double rate : new double[] {1, 0.5}) {
            List<Point> charge = cell.charge(rate, point -> point.celsius() >= 50 || point.input() >= 1.5);
            assertThat(highest(charge, Point::drop)).isBetween(0.0015, 0.0035);
            cell.remaining();
        }
    }

    @ParameterizedTest
    @MethodSource({"nicd", "nimh", "modern"})
    void aChargeStraightAfterA1cDischargeShowsNoFalseEnd(Cycler cell) {
        cell.charge(1, point -> point.warming() >= 1);
        cell.discharge(1, 1.0);

        List<Point> charge = cell.charge(1, point -> point.input() >= 0.9);

        assertThat(highest(charge, Point::drop)).isLessThan(0.001);
        assertThat(highest(charge, Point::warming)).isLessThan(0.5);
    }

    @ParameterizedTest
    @MethodSource({"nicd", "nimh"})
    void theKneeIsSoftEnoughForSlowSampling(Cycler cell) {
        cell.standardCharge();
        cell.until(Setpoint.discharge(-cell.run(-1, 0).amps(), 0), 30, sample -> sample.volts() <= 1.0);

        assertThat(cell.run(-1, 30).volts()).isGreaterThan(0.8);
    }

    @ParameterizedTest
    @CsvSource({"nicd, 1", "nicd, 0.5", "nimh, 1", "nimh, 0.5"})
    void aStoredCellShowsAFalsePeakThatIsOverInFiveMinutes(String chemistry, double rate) {
        Cycler cell = Cycler.of(chemistry, 1, "soc=0 %", "stored=365 d");

        assertThat(highest(cell.charge(rate, point -> point.seconds() >= 300), Point::drop))
                .isGreaterThan(0.02);
        assertThat(highest(cell.charge(rate, point -> point.input() >= 0.6), Point::drop))
                .isLessThan(0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh"})
    void aStoredCellRegainsItsCapacityInAFewCycles(String chemistry) {
        Cycler cell = Cycler.of(chemistry, 1, "stored=365 d");

        double[] capacities = DoubleStream.generate(cell::capacity).limit(4).toArray();

        assertThat(capacities).isSorted();
        assertThat(capacities[0]).isLessThan(0.95);
        assertThat(capacities[3]).isGreaterThan(1);
    }

    @Test
    void thePeakNeedsHeat() {
        Battery cooled = Batteries.create(Cell.of("nicd", 1, 1), Map.of("soc", "0 %"), 1, 0);
        double peak = 0;
        for (int second = 0; second < 1.4 * HOUR; second++) {
            cooled.setAmbientCelsius(20 - 200 * (cooled.celsius() - 20));
            cooled.advance(1, 1.0);
            peak = Math.max(peak, cooled.volts(1.0));
        }

        assertThat(cooled.celsius()).isCloseTo(20, within(0.5));
        assertThat(peak - cooled.volts(1.0)).isLessThan(0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh"})
    void aHotCellAcceptsLessCharge(String chemistry) {
        assertThat(Cycler.of(chemistry, 1, "soc=0 %", "ambient=45 degC").capacity())
                .isBetween(0.7, 0.92);
    }

    @Test
    void anOverDischargedStringReversesItsWeakestCell() {
        var string = new Cycler(Cell.of("nicd", 1, 10), 1, 0, "soc=100 %", "imbalance=15 %");

        string.discharge(1, 9.5);
        List<Double> cells = string.run(-1, 120).cellVolts();

        assertThat(cells.get(9)).isNegative();
        assertThat(cells.subList(0, 9)).allMatch(volts -> volts > 0.9);
    }

    private static Stream<Named<Cycler>> lot(String chemistry, String variant, double... capacities) {
        var cells = new ArrayList<Named<Cycler>>();
        for (double capacity : capacities) {
            for (int index = 0; index < 6; index++) {
                String ambient = "ambient=" + (index % 2 == 0 ? 20 : 25) + " degC";
                var cell = new Cycler(
                        Cell.of(chemistry, capacity, 1), cells.size(), index, "soc=0 %", ambient, "variant=" + variant);
                cells.add(Named.of(chemistry + " " + capacity + " Ah, cell " + index + ", " + ambient, cell));
            }
        }
        return cells.stream();
    }
}
