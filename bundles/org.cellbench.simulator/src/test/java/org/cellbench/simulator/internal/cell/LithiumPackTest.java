package org.cellbench.simulator.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.simulator.internal.cell.Cycler.HOUR;

import java.util.Collections;
import java.util.OptionalDouble;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LithiumPackTest {
    private static final Setpoint CHARGE = Setpoint.charge(0.4, 15);
    private static final Setpoint DISCHARGE = Setpoint.discharge(0.1, 0);

    @ParameterizedTest
    @CsvSource({"3.65, 2.5", "2.7, 1.5", "4.35, 3.0", "4.1, 3.3"})
    void aVariantDeliversItsCapacityBetweenItsOwnVoltages(double top, double end) {
        var cell = new Cycler(lithium(1, top, end, false), 1, 0, "soc=0 %");

        assertThat(cell.last().volts()).isBetween(end, end + 0.25);
        assertThat(cell.capacity()).isBetween(1.0, 1.05);
    }

    @Test
    void aLowerEndVoltageAloneLeavesTheCurveWhereItIs() {
        var deep = new Cycler(lithium(1, 4.2, 2.5, false), 1, 0);

        assertThat(deep.run(-1, 600)).isEqualTo(Cycler.of("liion", 2).run(-1, 600));
    }

    @Test
    void overchargeOfOneCellBlocksChargeOnlyUntilItIsDischarged() {
        Cycler pack = pack("imbalance=10 %");

        Sample tripping = pack.until(CHARGE, 1, sample -> sample.amps() == 0);

        assertThat(tripping.cellVolts().get(2)).isCloseTo(4.3, within(0.002));
        assertThat(tripping.cellVolts().get(0)).isLessThan(4.25);
        assertThat(pack.last().volts()).isCloseTo(15, within(0.001));
        assertThat(pack.run(CHARGE, HOUR).amps()).isZero();
        pack.until(DISCHARGE, 10, sample -> Collections.max(sample.cellVolts()) < 4.01);
        assertThat(pack.run(CHARGE, 0).amps()).isZero();
        pack.until(DISCHARGE, 10, sample -> Collections.max(sample.cellVolts()) < 3.995);
        assertThat(pack.run(CHARGE, 0).amps()).isPositive();
    }

    @Test
    void overdischargeOfOneCellBlocksDischargeOnlyUntilItIsCharged() {
        Cycler pack = pack("imbalance=10 %");
        Setpoint trickle = Setpoint.charge(0.02, 15);

        Sample tripping = pack.until(DISCHARGE, 1, sample -> sample.amps() == 0);

        assertThat(tripping.cellVolts().get(2)).isCloseTo(2.3, within(0.005));
        assertThat(pack.last().volts()).isCloseTo(0, within(0.001));
        pack.until(trickle, 10, sample -> sample.cellVolts().get(2) > 2.99);
        assertThat(pack.run(DISCHARGE, 0).amps()).isZero();
        pack.until(trickle, 10, sample -> sample.cellVolts().get(2) > 3.005);
        assertThat(pack.run(DISCHARGE, 0).amps()).isNegative();
    }

    @Test
    void aBriefExcursionDoesNotTrip() {
        Cycler pack = pack("soc=100 %");

        assertThat(pack.run(Setpoint.charge(4, 15), 0.5).cellVolts()).allMatch(volts -> volts > 4.3);
        assertThat(pack.last().amps()).isPositive();
        assertThat(pack.run(Setpoint.charge(4, 15), 1).amps()).isZero();
    }

    @Test
    void aShortIsBlockedOnlyWhileItLasts() {
        Cycler pack = pack();

        assertThat(pack.run(Setpoint.discharge(100, 0), 1).amps()).isZero();
        assertThat(pack.run(DISCHARGE, 0).amps()).isNegative();
    }

    @Test
    void theThermalFuseNeverCloses() {
        Cycler pack = pack();
        pack.channel().setChamber(100);
        pack.rest(2 * HOUR);
        pack.channel().setChamber(25);

        assertThat(pack.rest(4 * HOUR).volts()).isCloseTo(0, within(0.001));
        assertThat(pack.run(CHARGE, 1).amps()).isZero();
    }

    @Test
    void aFaultyPackTripsWhereItIsTold() {
        Sample tripping = pack("overcharge-trip=4.42 V").until(CHARGE, 1, sample -> sample.amps() == 0);

        assertThat(Collections.max(tripping.cellVolts())).isCloseTo(4.42, within(0.002));
        assertThatThrownBy(() -> pack("overcharge-release=4.4 V")).hasMessageContaining("release as soon as it trips");
    }

    @ParameterizedTest
    @CsvSource({"3.65, 2.5, 3.75, 1.8", "4.35, 3.0, 4.45, 2.3", "4.2, 2.5, 4.3, 2.3"})
    void theTripsMoveWithTheCellsVoltages(double top, double end, double high, double low) {
        var pack = new Cycler(lithium(1, top, end, true), 1, 0);

        assertThat(pack.until(CHARGE, 1, sample -> sample.amps() == 0).volts()).isCloseTo(high, within(0.002));
        assertThat(pack.until(DISCHARGE, 1, sample -> sample.amps() == 0).volts())
                .isCloseTo(low, within(0.005));
    }

    private static Cycler pack(String... conditions) {
        return new Cycler(lithium(3, 4.2, 3.0, true), 1, 0, conditions);
    }

    private static Cell lithium(int series, double top, double end, boolean protectedPack) {
        return new Cell(
                "liion", 2, series, 1, "", "", "", OptionalDouble.of(top), OptionalDouble.of(end), protectedPack);
    }
}
