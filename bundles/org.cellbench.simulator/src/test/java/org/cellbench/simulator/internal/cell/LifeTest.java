package org.cellbench.simulator.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.simulator.internal.cell.Cycler.DAY;
import static org.cellbench.simulator.internal.cell.Cycler.HOUR;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cellbench.core.Cell;
import org.cellbench.core.Setpoint;
import org.cellbench.core.run.Totals;
import org.cellbench.simulator.internal.cell.Cycler.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Capacity, storage and endurance, by the procedures of IEC 61951 and IEC 61960. */
class LifeTest {
    @ParameterizedTest
    @CsvSource({
        "nicd, 0.04",
        "nicd, 1",
        "nicd, 100",
        "nimh, 0.04",
        "nimh, 2",
        "nimh, 100",
        "liion, 0.04",
        "liion, 2.9",
        "liion, 100",
        "leadacid, 1.2",
        "leadacid, 100"
    })
    void everyNewCellGivesALittleOverItsRating(String chemistry, double capacityAh) {
        double[] capacities = IntStream.range(0, 20)
                .mapToDouble(
                        index -> new Cycler(Cell.of(chemistry, capacityAh, 1), 7, index, "soc=0 %", "ambient=20 degC")
                                .capacity())
                .sorted()
                .toArray();

        assertThat(capacities[0]).isGreaterThan(1);
        assertThat(capacities[19]).isLessThan(1.09);
        assertThat(capacities[19] - capacities[0]).isBetween(0.005, 0.025);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh", "liion", "leadacid"})
    void theStateOfChargeRunsFromTheEndVoltageToTheStandardCharge(String chemistry) {
        assertThat(Cycler.of(chemistry, 2, "soc=0 %").remaining()).isLessThan(0.04);
        assertThat(Cycler.of(chemistry, 2).remaining()).isBetween(0.48, 0.54);
        assertThat(Cycler.of(chemistry, 2, "soc=100 %").remaining()).isBetween(1.0, 1.06);
    }

    @ParameterizedTest
    @CsvSource({"nicd, 0.65, 0.95", "nimh, 0.6, 0.95", "liion, 0.7, 1.01", "leadacid, 0.85, 1.03"})
    void aHealthyCellHoldsItsChargeFor28DaysAndAWornOneDoesNot(String chemistry, double least, double most) {
        Cycler healthy = Cycler.of(chemistry, 2, "ambient=20 degC");

        assertThat(retention(healthy)).isBetween(least, most);
        assertThat(healthy.capacity()).isGreaterThan(0.99);
        assertThat(retention(Cycler.of(chemistry, 2, "ambient=20 degC", "wear=30 %")))
                .isLessThan(least);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh", "liion", "leadacid"})
    void aWornCellHasLessCapacityAndMoreResistance(String chemistry) {
        Cycler worn = Cycler.of(chemistry, 2, "wear=30 %");

        assertThat(worn.ohms()).isGreaterThan(2 * Cycler.of(chemistry, 2).ohms());
        assertThat(worn.capacity()).isBetween(0.65, 0.76);
    }

    @ParameterizedTest
    @CsvSource({"nicd, 0.9", "nimh, 0.9", "liion, 0.7"})
    void aNewCellDeliversMostOfItsCapacityAt1c(String chemistry, double least) {
        Cycler cell = Cycler.of(chemistry, 2, "soc=100 %", "ambient=20 degC");

        assertThat(cell.discharge(1, cell.endVolts())).isGreaterThan(least);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh", "liion", "leadacid"})
    void coldRaisesResistanceAndHidesCapacity(String chemistry) {
        Cycler cell = Cycler.of(chemistry, 2, "soc=100 %", "ambient=-20 degC");

        assertThat(cell.remaining()).isBetween(0.5, 0.9);
        assertThat(Cycler.of(chemistry, 2, "ambient=-30 degC").ohms())
                .isGreaterThan(2 * Cycler.of(chemistry, 2).ohms());
    }

    @ParameterizedTest
    @CsvSource({"nicd, 1, 28", "nicd, 5, 28", "nimh, 2, 2", "nimh, 10, 2"})
    void aNickelCellKeepsItsRatingThroughALongOvercharge(String chemistry, double capacityAh, int days) {
        Cycler cell = Cycler.of(chemistry, capacityAh);
        cell.run(0.1, days * DAY);
        cell.rest(4 * HOUR);

        assertThat(cell.remaining()).isGreaterThan(1);
    }

    @ParameterizedTest
    @CsvSource({"nicd, 0.6, 0.7", "nimh, 0.6, 0.7", "liion, 0.999, 0.9999", "leadacid, 0.85, 0.95"})
    void aCycleGivesBackLessThanItTook(String chemistry, double least, double most) {
        Cycler cell = Cycler.of(chemistry, 2);
        cell.capacity();
        Totals before = cell.channel().ledger();
        IntStream.range(0, 20).forEach(cycle -> cell.capacity());
        Totals cycles = cell.channel().ledger().minus(before);

        assertThat(cycles.dischargeAh() / cycles.chargeAh()).isBetween(least, most);
        assertThat(cycles.dischargeWh() / cycles.chargeWh()).isLessThan(cycles.dischargeAh() / cycles.chargeAh());
    }

    @Test
    void heatAgesAStoredLithiumCell() {
        Cycler warm = Cycler.of("liion", 2, "ambient=40 degC");
        Cycler cool = Cycler.of("liion", 2, "ambient=10 degC");
        for (Cycler cell : List.of(warm, cool)) {
            cell.rest(90 * DAY);
            cell.channel().setChamber(20);
            cell.rest(4 * HOUR);
        }

        assertThat(warm.capacity()).isBetween(0.95, cool.capacity() - 0.005);
    }

    @Test
    void shallowCyclesWearLessThanDeepOnesForTheSameCharge() {
        Cycler shallow = Cycler.of("liion", 2, "soc=60 %");
        Cycler deep = Cycler.of("liion", 2, "soc=90 %");
        for (int cycle = 0; cycle < 400; cycle++) {
            shallow.run(cycle % 2 == 0 ? -1 : 1, 0.2 * HOUR);
            deep.run(cycle % 8 < 4 ? -1 : 1, 0.2 * HOUR);
        }

        assertThat(shallow.capacity()).isGreaterThan(deep.capacity());
    }

    @ParameterizedTest
    @CsvSource({"nicd, 0.015, 1.7", "nimh, 0.005, 1.6"})
    void aNickelCellFadesOver500FastCyclesAndStillShowsItsDrop(String chemistry, double drop, double mostVolts) {
        Cycler cell = Cycler.of(chemistry, 2, "soc=0 %");
        double[] capacities = new double[500];
        for (int cycle = 0; cycle < capacities.length; cycle++) {
            List<Point> charge = cell.charge(1, point -> point.drop() >= drop);
            assertThat(Cycler.highest(charge, Point::volts)).isLessThan(mostVolts);
            assertThat(cell.last().celsius()).isLessThan(45);
            capacities[cycle] = cell.discharge(1, 1.0);
        }

        assertThat(capacities[499] / capacities[0]).isBetween(0.8, 0.88);
    }

    @Test
    void aLithiumCellFadesOver500FastCyclesAndItsResistanceClimbs() {
        Cycler cell = Cycler.of("liion", 2.9, "soc=0 %");
        double[] capacities = new double[500];
        for (int cycle = 0; cycle < capacities.length; cycle++) {
            cell.chargeAndHold(0.7, 4.2, 0.07);
            capacities[cycle] = cell.discharge(1, 3.0);
        }
        cell.standardCharge();

        assertThat(capacities[499] / capacities[0]).isBetween(0.8, 0.88);
        assertThat(cell.ohms())
                .isGreaterThan(1.3 * Cycler.of("liion", 2.9, "soc=100 %").ohms());
    }

    @ParameterizedTest
    @CsvSource({"nicd, 0 %, true", "nimh, 0 %, true", "nicd, 30 %, false", "nimh, 30 %, false"})
    void onlyAHealthyNickelCellEndures500StandardCycles(String chemistry, String wear, boolean endures) {
        Cycler cell = Cycler.of(chemistry, 2, "soc=0 %", "wear=" + wear);
        double capacity = 1;
        for (int block = 0; block < 10 && capacity >= 0.6; block++) {
            cell.run(0.1, 16 * HOUR);
            for (int cycle = 1; cycle <= 48; cycle++) {
                double end = cell.last().seconds() + 140 * 60;
                cell.until(Setpoint.discharge(0.5, 0), 60, sample -> sample.seconds() >= end || sample.volts() <= 1.0);
                cell.run(0.25, 190 * 60);
            }
            cell.discharge(0.25, 1.0);
            capacity = cell.capacity();
        }

        assertThat(capacity >= 0.6).as("capacity %s", capacity).isEqualTo(endures);
    }

    @ParameterizedTest
    @CsvSource({"0 %, true", "30 %, false"})
    void onlyAHealthyLithiumCellEndures400StandardCycles(String wear, boolean endures) {
        Cycler cell = Cycler.of("liion", 2, "soc=0 %", "ambient=20 degC", "wear=" + wear);

        assertThat(DoubleStream.generate(cell::capacity).limit(400).allMatch(capacity -> capacity >= 0.6))
                .isEqualTo(endures);
    }

    @Test
    void aLeadAcidCellsCurrentFallsByItselfAtAHeldVoltage() {
        Cycler cell = Cycler.of("leadacid", 10, "soc=0 %");

        assertThat(cell.run(Setpoint.charge(3, 2.45), 8 * HOUR).amps()).isBetween(0.02, 0.15);
        assertThat(cell.run(Setpoint.charge(3, 2.275), 7 * DAY).amps()).isBetween(0.001, 0.02);
        assertThat(cell.remaining()).isGreaterThan(1);
    }

    private static double retention(Cycler cell) {
        cell.standardCharge();
        cell.rest(28 * DAY);
        return cell.remaining();
    }
}
