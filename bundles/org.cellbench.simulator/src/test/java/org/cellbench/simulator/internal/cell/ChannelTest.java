package org.cellbench.simulator.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cellbench.simulator.internal.cell.Cycler.HOUR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.core.Setpoint.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelTest {
    @Test
    void theSupplyHoldsItsVoltageAndNeverSinks() {
        Cycler cell = Cycler.of("liion", 2, "noise=0");

        assertThat(cell.run(Setpoint.charge(1, 4.2), 60).amps()).isEqualTo(1);
        assertThat(cell.run(Setpoint.charge(1, 4.2), 1.2 * HOUR).volts()).isEqualTo(4.2);
        assertThat(cell.last().amps()).isBetween(0.01, 0.9);
        assertThat(cell.run(Setpoint.charge(1, 3.5), 60).amps()).isZero();
        assertThat(cell.last().volts()).isGreaterThan(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh", "liion", "leadacid"})
    void theLoadIgnoresItsFloorButCannotPullBelowZero(String chemistry) {
        Cycler cell = Cycler.of(chemistry, 2, "noise=0");

        for (int minute = 0; minute < 120; minute++) {
            Sample sample = cell.run(Setpoint.discharge(2, 1), 60);
            assertThat(sample.volts()).isNotNegative();
            assertThat(sample.amps()).isNotPositive();
        }
        assertThat(cell.last().volts()).isZero();
    }

    @Test
    void theLoadRegulatesPowerAndResistance() {
        Cycler cell = Cycler.of("liion", 2);

        Sample power = cell.run(new Setpoint(Mode.DISCHARGE_POWER, 1, 0, 5), 360);
        assertThat(power.volts() * power.amps()).isCloseTo(-5, within(0.002));
        assertThat(cell.channel().ledger().dischargeWh()).isCloseTo(0.5, withinPercentage(0.02));
        Sample resistance = cell.run(new Setpoint(Mode.DISCHARGE_RESISTANCE, 1, 0, 4), 360);
        assertThat(resistance.volts() / resistance.amps()).isCloseTo(-4, within(0.002));
        assertThat(cell.rest(0).amps()).isEqualTo(0.0);
    }

    @ParameterizedTest
    @CsvSource({"nicd, 1.45", "nimh, 1.45", "liion, 4.2", "leadacid, 2.45"})
    void theOutcomeDoesNotDependOnHowOftenItIsRead(String chemistry, double volts) {
        Cycler often = Cycler.of(chemistry, 2, "noise=0");
        Cycler seldom = Cycler.of(chemistry, 2, "noise=0");
        for (Setpoint setpoint : List.of(Setpoint.charge(1, volts), Setpoint.OFF, Setpoint.discharge(0.7, 0))) {
            IntStream.range(0, 72_000).forEach(i -> often.run(setpoint, 0.1));
            seldom.run(setpoint, 2 * HOUR);

            assertThat(seldom.last().volts()).isCloseTo(often.last().volts(), within(0.001));
            assertThat(seldom.last().celsius()).isCloseTo(often.last().celsius(), within(0.1));
        }
        assertThat(seldom.channel().ledger().chargeAh())
                .isCloseTo(often.channel().ledger().chargeAh(), withinPercentage(0.1));
    }

    @Test
    void aFrozenEmptyCellOnAHeavyLoadDoesNotOscillate() {
        Cycler cell = Cycler.of("liion", 1, "soc=0 %", "ambient=-40 degC", "noise=0");
        var load = new Setpoint(Mode.DISCHARGE_RESISTANCE, 1, 0, 0.3);
        double before = cell.run(load, 600).amps();
        for (int second = 0; second < 600; second++) {
            assertThat(cell.run(load, 1).amps()).isCloseTo(before, within(0.002));
            before = cell.last().amps();
        }
    }

    @Test
    void theLedgerAgreesWithTheIntegralOfTheReadings() {
        Cycler cell = Cycler.of("liion", 2);
        Setpoint supply = Setpoint.charge(1.4, 4.2);
        Sample before = cell.run(supply, 0);
        double coulombs = 0;
        double joules = 0;
        for (int second = 0; second < 2 * HOUR; second++) {
            Sample now = cell.run(supply, 1);
            coulombs += (before.amps() + now.amps()) / 2;
            joules += (before.amps() * before.volts() + now.amps() * now.volts()) / 2;
            before = now;
        }

        assertThat(cell.channel().ledger().chargeAh()).isCloseTo(coulombs / HOUR, withinPercentage(0.03));
        assertThat(cell.channel().ledger().chargeWh()).isCloseTo(joules / HOUR, withinPercentage(0.03));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh", "liion", "leadacid"})
    void noAbuseMakesAReadingAbsurd(String chemistry) {
        var random = new SplittableRandom(3);
        for (String wear : List.of("0 %", "90 %")) {
            var string = new Cycler(Cell.of(chemistry, 1, 2), 3, 1, "wear=" + wear);
            for (int step = 0; step < 300; step++) {
                string.channel().setChamber(random.nextDouble(-40, 85));
                Mode mode = Mode.values()[random.nextInt(Mode.values().length)];
                double limit = random.nextDouble(12);
                var setpoint = new Setpoint(mode, random.nextDouble(5), limit, random.nextDouble(10));
                Sample sample = string.run(setpoint, Math.pow(10, random.nextDouble(-3, 3.7)));

                assertThat(sample.volts()).isBetween(-3.0, 15.0);
                assertThat(sample.celsius()).isBetween(-45.0, 3000.0);
            }
        }
    }

    @Test
    void readingsAreNoisyDecimalsFineEnoughForAButtonCell() {
        Cycler cell = Cycler.of("nicd", 0.04);
        List<Sample> samples =
                Stream.generate(() -> cell.run(0.005, 0.01)).limit(200).toList();

        assertThat(samples).allSatisfy(sample -> {
            assertThat(sample.amps()).isCloseTo(0.0002, withinPercentage(2));
            assertThat(sample.amps()).isEqualTo(Double.parseDouble(Numbers.fixed(sample.amps(), 6)));
            assertThat(sample.volts()).isEqualTo(Double.parseDouble(Numbers.fixed(sample.volts(), 4)));
            assertThat(sample.celsius()).isEqualTo(Double.parseDouble(Numbers.fixed(sample.celsius(), 2)));
        });
        assertThat(samples.stream().map(Sample::volts).distinct()).hasSizeBetween(3, 10);
    }

    @Test
    void aSeedRepeatsItsSamples() {
        Cell cell = Cell.of("nimh", 2, 4);
        Sample sample = new Cycler(cell, 5, 1).run(1, 1500);

        assertThat(new Cycler(cell, 5, 1).run(1, 1500)).isEqualTo(sample);
        assertThat(new Cycler(cell, 6, 1).run(1, 1500)).isNotEqualTo(sample);
        assertThat(new Cycler(cell, 5, 2).run(1, 1500)).isNotEqualTo(sample);
    }

    @Test
    void theTapsOfAStringAddUpAndASingleCellHasNone() {
        Sample sample = new Cycler(Cell.of("leadacid", 7, 6), 1, 1).run(-1, 60);

        assertThat(sample.cellVolts()).hasSize(6);
        assertThat(sample.cellVolts().stream().mapToDouble(volts -> volts).sum())
                .isCloseTo(sample.volts(), within(0.002));
        assertThat(Cycler.of("leadacid", 7).last().cellVolts()).isEmpty();
    }

    @Test
    void cellsInParallelBehaveAsEachWouldAlone() {
        var block = new Cell("liion", 8, 1, 4, "", "", "", OptionalDouble.empty(), OptionalDouble.empty(), false);
        Sample together = new Cycler(block, 1, 0).run(-1, 900);
        Sample alone = Cycler.of("liion", 2).run(-1, 900);

        assertThat(together.volts()).isEqualTo(alone.volts());
        assertThat(together.celsius()).isEqualTo(alone.celsius());
    }

    @Test
    void theChamberMovesTwoDegreesAMinuteAndTheCellFollows() {
        Cycler cell = Cycler.of("nimh", 2, "noise=0");
        cell.channel().setChamber(-10);

        assertThat(cell.rest(300).ambientCelsius()).isEqualTo(10);
        assertThat(cell.last().celsius()).isBetween(15.0, 19.5);
        assertThat(cell.rest(4 * HOUR).celsius()).isEqualTo(-10);
    }

    @Test
    void aReversedCellReadsNegativeAndGivesALoadNothing() {
        Cycler cell = Cycler.of("nicd", 1, "fault=reversed");

        assertThat(cell.last().volts()).isBetween(-1.35, -1.2);
        assertThat(cell.run(-1, 1).amps()).isZero();
        assertThat(cell.run(1, 1).volts()).isNegative();
    }

    @Test
    void aCellThatGoesMissingLeavesTheSupplyAtItsLimit() {
        Cycler cell = Cycler.of("nicd", 1, "fault=missing", "fault-at=6 min", "noise=0");

        assertThat(cell.run(Setpoint.charge(1, 1.9), 359).amps()).isEqualTo(1);
        assertThat(cell.run(Setpoint.charge(1, 1.9), 100).amps()).isZero();
        assertThat(cell.last().volts()).isEqualTo(1.9);
        assertThat(cell.rest(1).volts()).isZero();
        assertThat(cell.channel().ledger().chargeAh()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void aShortedCellNeverRisesAndADriedOutOneLeaps() {
        assertThat(Cycler.of("nicd", 1, "fault=shorted").run(0.2, HOUR).volts()).isBetween(0.0, 0.05);
        assertThat(Cycler.of("nicd", 1, "fault=Dried-Out").run(1, 1).volts()).isGreaterThan(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ambiant=20 degC | Did you mean `ambient`?",
                "soc=50 | from 0 % to 100 %",
                "soc=120 % | from 0 % to 100 %",
                "ambient=20 C | from -40 degC to 85 degC",
                "stored=lots | condition `stored`",
                "noise=-1 | from 0 to 1000",
                "fault=reverse | Did you mean `reversed`?",
                "variant=modern | Use one of: standard.",
                "fault-at=1 h | Set `fault` too",
                "imbalance=5 % | needs a string",
                "overcharge-trip=4.4 V | only a protected Li-ion pack"
            })
    void aWrongConditionIsRefusedWithItsCure(String condition, String cure) {
        assertThatThrownBy(() -> Cycler.of("nicd", 1, condition))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cure);
    }

    @Test
    void anUnknownChemistryIsRefused() {
        assertThatThrownBy(() -> Cycler.of("nizn", 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("leadacid, liion, nicd, nimh");
    }

    @Test
    void theManualListsEveryCondition() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("cellbench.checkout"), "docs", "simulator.md"));

        assertThat(new CellSimulator().conditions().keySet())
                .isNotEmpty()
                .allMatch(name -> manual.contains("`" + name + "`"));
    }
}
