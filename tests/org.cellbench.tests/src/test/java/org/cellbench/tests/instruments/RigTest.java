package org.cellbench.tests.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.instruments.TestRig.CHARGE;
import static org.cellbench.tests.instruments.TestRig.DISCHARGE;
import static org.cellbench.tests.instruments.TestRig.await;
import static org.cellbench.tests.instruments.TestRig.failure;
import static org.cellbench.tests.instruments.TestRig.recover;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.InstrumentRecord;
import org.cellbench.instrument.channel.ChamberPort;
import org.cellbench.instrument.channel.ChannelPort;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.channel.Switching;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Sensor;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the rig promises of every channel, whatever its instruments. */
class RigTest {
    @TempDir
    Path folder;

    private static RackLayout cells(int count) {
        return new RackLayout().channels(count).timing(Timing.INSTANT).condition("soc", "50%");
    }

    private TestRig after(RackLayout layout, Consumer<ChannelPort> use) {
        try (TestRack rack = TestRack.start(folder, layout);
                TestRig rig = TestRig.on(rack)) {
            use.accept(rig.channel(0));
            return rig;
        }
    }

    @Test
    void protectionIsSetAndReadBackBeforeTheOutputGoesOn() {
        TestRig rig = after(cells(1), cell -> {
            await(cell.apply(CHARGE));
            await(cell.apply(DISCHARGE));
        });
        assertThat(rig.sent("psu1"))
                .containsSubsequence(
                        ":SOUR1:VOLT 1.800",
                        ":SOUR1:VOLT?",
                        ":OUTP:OVP:VAL CH1,1.900",
                        ":OUTP:OVP:VAL? CH1",
                        ":OUTP:OVP CH1,ON",
                        ":OUTP:OVP? CH1",
                        ":OUTP CH1,ON");
        assertThat(rig.sent("load1"))
                .containsSubsequence(":SOUR:CURR:VON 0.780", ":SOUR:CURR:VON?", ":SOUR:INP:STAT ON");
    }

    @Test
    void aWatchdogIsArmedWhereThereIsOne() {
        TestRig rig = after(cells(1).models(Role.SUPPLY, "keysight-n6700"), cell -> await(cell.apply(CHARGE)));
        assertThat(rig.sent("psu1")).containsSubsequence("OUTP:PROT:WDOG ON", "OUTP:PROT:WDOG?", "OUTP ON,(@1)");
    }

    @Test
    void aCrowbarIsNeverLeftArmedAcrossACell() {
        TestRig rig = after(cells(1).models(Role.SUPPLY, "keysight-e364xa"), cell -> await(cell.apply(CHARGE)));
        assertThat(rig.sent("psu1"))
                .containsSubsequence("VOLT:PROT:STAT OFF", "OUTP ON")
                .doesNotContain("VOLT:PROT:STAT ON");
    }

    @ParameterizedTest
    @ValueSource(strings = {"keithley-2400", "keithley-2450"})
    void aSourceMeasureUnitDrainsNoCellOffOrAtRest(String smu) {
        try (TestRack rack = TestRack.start(folder, cells(1).models(Role.SUPPLY, smu));
                TestRig rig = TestRig.on(rack)) {
            assertThat(rack.ledger().channel("A1").amps()).isZero();
            assertThat(await(rig.channel(0).read()).volts()).isBetween(1.2, 1.5);
            assertThat(rack.ledger().channel("A1").amps()).isCloseTo(0, within(1e-5));
        }
    }

    @Test
    void aChangeOfLevelSendsOnlyThatAndNeverSwitchesOff() {
        TestRig rig = after(cells(1), cell -> {
            await(cell.apply(CHARGE));
            Switching change = await(cell.apply(Setpoint.charge(0.6, 1.8)));
            assertThat(change.oldEndedMicros()).isEqualTo(change.newBeganMicros());
        });
        List<String> sent = rig.sent("psu1");
        assertThat(sent.subList(sent.indexOf(":OUTP CH1,ON") + 1, sent.size()))
                .filteredOn(command -> !command.contains("?"))
                .containsExactly(":SOUR1:CURR 0.6", ":OUTP CH1,OFF");
    }

    @Test
    void aCurrentAboveTheLowRangeChangesTheRange() {
        after(cells(1).cells(List.of(Cell.of("nimh", 20, 1))), cell -> {
            cell.protect(new Protection(0.8, 1.9, 20));
            await(cell.apply(DISCHARGE));
            await(cell.apply(Setpoint.discharge(8, 0.8)));
            assertThat(await(cell.read()).amps()).isCloseTo(-8, within(0.05));
        });
    }

    @Test
    void aRefusedProtectionWarnsOnceAndARefusedLevelStops() {
        TestRig rig = after(cells(1).models(Role.LOAD, "generic-load"), cell -> {
            recover(cell, DISCHARGE);
            assertThat(recover(cell, DISCHARGE).amps()).isCloseTo(-0.4, within(0.01));
            assertThat(failure(cell.apply(Setpoint.charge(50, 1.8))))
                    .hasMessageContaining("psu1 refused `:SOUR1:CURR 50`");
        });
        assertThat(rig.warnings).singleElement().asString().contains("goes on without its starting voltage");
        assertThat(rig.sent("psu1")).doesNotContain(":OUTP CH1,ON");
    }

    @Test
    void switchingOffCancelsAnApplyWhereverItHasGotTo() {
        try (TestRack rack = TestRack.start(folder, cells(1));
                TestRig rig = TestRig.on(rack)) {
            ChannelPort cell = rig.channel(0);
            SplittableRandom random = new SplittableRandom(1);
            for (int i = 0; i < 150; i++) {
                CompletableFuture<Switching> applied = cell.apply(i % 2 == 0 ? CHARGE : DISCHARGE);
                LockSupport.parkNanos(random.nextLong(3_000_000));
                await(cell.switchOff());
                applied.exceptionally(cancelled -> null).join();
                assertThat(rack.ledger().isAnyOutputOn()).isFalse();
            }
            assertThat(rack.ledger().channel("A1").overlapSeconds()).isZero();
        }
    }

    @Test
    void readingsAndOffCommandsDoNotWaitForANeighboursSetUp() {
        TestRig rig;
        try (TestRack rack = TestRack.start(folder, cells(2))) {
            rig = TestRig.on(rack, text -> text.replace("rigol-dp800,", "rigol-dp800, gap: 200 ms,"));
            await(rig.channel(0).apply(CHARGE));
            CompletableFuture<Switching> neighbour = rig.channel(1).apply(CHARGE);
            List<String> trace = rig.trace;
            Product.until(() -> trace.stream().anyMatch(line -> line.contains(":SOUR2:VOLT 1.8")));
            await(rig.channel(0).read());
            await(rig.channel(0).switchOff());
            await(neighbour);
            rig.close();
        }
        assertThat(rig.sent("psu1"))
                .containsSubsequence(":SOUR2:VOLT 1.800", ":MEAS:ALL? CH1", ":OUTP CH1,OFF", ":OUTP CH2,ON");
    }

    @Test
    void aDeadLoadKeepsNoSupplyOnAndHoldsUpNoOtherChannel() {
        try (TestRack rack = TestRack.start(folder, cells(2));
                TestRig rig = TestRig.on(rack, text -> text.replace("load1: {", "load1: {timeout: 30 s, "))) {
            await(rig.channel(0).apply(CHARGE));
            rack.inject("hang load1");
            CompletableFuture<Switching> off = rig.channel(0).switchOff();
            Product.until(() -> !rack.ledger().channel("A1").supplyOn());
            assertThat(recover(rig.channel(1), DISCHARGE).amps()).isCloseTo(-0.4, within(0.01));
            assertThat(off).as("still waiting for the load").isNotDone();
            rack.inject("clear");
            rack.inject("drop-link load1 for 10ms");
            assertThat(failure(off)).hasMessageContaining("load1");
        }
    }

    @Test
    void anInstrumentThatNoLongerAnswersIsStillToldToSwitchOff() {
        try (TestRack rack = TestRack.start(folder, cells(2));
                TestRig rig = TestRig.on(rack, TestRig.with("timeout: 400 ms"))) {
            recover(rig.channel(0), CHARGE);
            recover(rig.channel(1), CHARGE);
            rack.inject("no-reply psu1 times 1000");
            failure(rig.channel(0).read());
            failure(rig.channel(0).switchOff());
            Product.until(() -> !rack.ledger().isAnyOutputOn());
            rack.inject("clear");
            assertThat(recover(rig.channel(1), CHARGE).amps()).isCloseTo(0.5, within(0.01));
        }
    }

    @Test
    void switchingTimesAreThoseOfTheCommands() {
        TestRig rig;
        Switching on;
        Switching off;
        try (TestRack rack = TestRack.start(folder, cells(1).timing(Timing.STRICT))) {
            rig = TestRig.on(rack);
            on = await(rig.channel(0).apply(CHARGE));
            off = await(rig.channel(0).switchOff());
            rig.close();
        }
        List<String> traffic =
                rig.trace.stream().filter(line -> line.contains(" psu1 ")).toList();
        int onLine = IntStream.range(0, traffic.size())
                .filter(i -> traffic.get(i).contains(":OUTP CH1,ON"))
                .findFirst()
                .orElseThrow();
        IntFunction<Long> micros =
                i -> Math.round(Double.parseDouble(traffic.get(i).split(" ")[0]) * 1e6);
        assertThat(on.newBeganMicros()).isBetween(micros.apply(onLine - 1) - 100, micros.apply(onLine) + 100);
        assertThat(traffic.get(onLine + 3)).contains(":OUTP CH1,OFF");
        assertThat(off.oldEndedMicros()).isBetween(micros.apply(onLine + 2) - 100, micros.apply(onLine + 3) + 100);
    }

    @Test
    void oneScanServesEveryThermocouple() {
        TestRig rig = after(cells(8), cell -> await(cell.read()));
        assertThat(rig.sent("daq1"))
                .contains("ROUT:SCAN (@101,102,103,104,105,106,107,108)")
                .containsOnlyOnce("READ?");
    }

    @Test
    void aLoneThermocoupleIsScannedByAReaderThatWantsTwo() {
        after(
                cells(1).models(Role.THERMOMETER, "keithley-2700"),
                cell -> assertThat(await(cell.read()).celsius()).isBetween(15.0, 35.0));
    }

    @Test
    void threadsGrowWithLinksAndEndWithTheRig() {
        Set<Thread> earlier = Thread.getAllStackTraces().keySet();
        Supplier<Long> threads = () -> Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("link ") && !earlier.contains(thread))
                .count();
        after(
                cells(12).models(Role.LOAD, "none"),
                cell -> assertThat(threads.get())
                        .as("4 supplies, a scanner, the watch")
                        .isEqualTo(6));
        Product.until(() -> threads.get() == 0);
    }

    @Test
    void channelsThatWereNotAskedForAreLeftAlone() {
        try (TestRack rack = TestRack.start(folder, cells(2));
                TestRig first = TestRig.on(rack, text -> text.replaceAll("  A2: .*\n", ""))) {
            await(first.channel(0).apply(CHARGE));
            TestRig.on(rack, text -> text.replaceAll("  A1: .*\n", "")).close();
            assertThat(rack.ledger().channel("A1").supplyOn()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "J, keysight-34970a",
        "T, srs-sr630",
        "MILLIVOLTS, generic-voltmeter",
        "MILLIVOLTS, keithley-2700",
        "THERMISTOR, keysight-daq970a"
    })
    void everyKindOfSensorGivesTheCellsTemperature(Sensor sensor, String meter) {
        RackLayout layout =
                cells(2).sensor(sensor).models(Role.THERMOMETER, meter).condition("ambient", "40 degC");
        after(layout, cell -> assertThat(await(cell.read()).celsius()).isCloseTo(40, within(0.6)));
    }

    @Test
    void aStringIsReadByItsVoltmeterTapsAndAir() {
        RackLayout layout = cells(1).cells(List.of(Cell.of("nimh", 2, 3)))
                .leadOhms(0.2)
                .models(Role.VOLTMETER, "keysight-34970a")
                .models(Role.CELL_TAPS, "keysight-34970a")
                .models(Role.AMBIENT, "keysight-34970a");
        try (TestRack rack = TestRack.start(folder, layout);
                TestRig rig = TestRig.on(rack)) {
            Sample sample = recover(rig.channel(0), DISCHARGE);
            assertThat(sample.volts()).isCloseTo(rack.ledger().channel("A1").volts(), within(0.01));
            assertThat(sample.cellVolts()).hasSize(3).allMatch(volts -> Math.abs(volts - sample.volts() / 3) < 0.03);
            assertThat(sample.ambientCelsius()).isBetween(15.0, 35.0);
        }
    }

    @Test
    void aChamberIsSetAndItsAlarmFailsTheReading() {
        try (TestRack rack = TestRack.start(folder, cells(2).models(Role.CHAMBER, "espec-chamber"));
                TestRig rig = TestRig.on(rack)) {
            ChamberPort chamber = rig.channel(0).chamber().orElseThrow();
            assertThat(rig.channel(1).chamber()).containsSame(chamber);
            await(chamber.setTemperature(-10));
            assertThat(await(rig.channel(0).read()).ambientCelsius()).isBetween(15.0, 35.0);
            assertThat(failure(chamber.setTemperature(900))).hasMessageContaining("NA:");
            rack.inject("chamber-alarm chamber1");
            assertThat(TestRig.nextFailure(rig.channel(0))).hasMessageContaining("chamber1 has an alarm");
        }
    }

    @Test
    void calibrationCorrectsReadingsAndIsRecorded() {
        String calibration = "calibration: {date: 2020-01-01, due: 2021-01-01,"
                + " voltage: [{read: 1 V, actual: 1.1 V}, {read: 2 V, actual: 2.1 V}],"
                + " discharge-current: [{read: 0 A, actual: 0 A}, {read: 1 A, actual: 1.05 A}]}, supply:";
        try (TestRack rack = TestRack.start(folder, cells(1));
                TestRig rig = TestRig.on(rack, text -> text.replace("supply:", calibration))) {
            Sample sample = recover(rig.channel(0), DISCHARGE);
            assertThat(sample.volts()).isCloseTo(rack.ledger().channel("A1").volts() + 0.1, within(0.01));
            assertThat(sample.amps()).isCloseTo(-0.42, within(0.005));
            assertThat(BigDecimal.valueOf(sample.amps()).scale()).isLessThanOrEqualTo(6);
            assertThat(rig.channel(0).instruments())
                    .extracting(InstrumentRecord::model, InstrumentRecord::calibration)
                    .contains(tuple("DL3031A", "calibrated 2020-01-01, due 2021-01-01 (overdue)"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TCP", "SERIAL"})
    void withoutADriverTheIdentityPicksIt(Via via) {
        RackLayout layout = cells(4).transports(via)
                .models(
                        Role.SUPPLY,
                        via == Via.TCP
                                ? new String[] {"siglent-spd3303x", "keysight-e36300", "keithley-2450", "rs-ngl200"}
                                : new String[] {"rigol-dp800", "korad-ka3005p", "keithley-2400", "keysight-e3631a"})
                .models(Role.LOAD, "rigol-dl3000", "bk-8600", "itech-it8500")
                .models(Role.THERMOMETER, "keysight-34970a", "keithley-2700", "srs-sr630")
                .models(Role.CHAMBER, "espec-chamber");
        try (TestRack rack = TestRack.start(folder, layout);
                TestRig rig = TestRig.on(rack, text -> text.replaceAll("driver: [\\w-]+, |, pacing: none", ""))) {
            assertThat(rig.rig.channels().stream()
                            .flatMap(channel -> channel.instruments().stream())
                            .map(found -> found.name() + " " + found.driver())
                            .distinct())
                    .containsExactlyInAnyOrderElementsOf(rack.rack().instruments().stream()
                            .map(served -> served.name() + " " + served.driver())
                            .toList());
        }
    }

    @Test
    void everyUnreachableInstrumentIsNamed() {
        try (TestRack rack = TestRack.start(folder, cells(2))) {
            rack.inject("hang load1");
            rack.inject("drop-link daq1 for 1h");
            assertThatThrownBy(() -> TestRig.on(rack, text -> text.replace("load1: {", "load1: {timeout: 50 ms, ")))
                    .isInstanceOf(UnreachableException.class)
                    .hasMessageContainingAll("load1", "daq1")
                    .hasMessageNotContainingAny("load2", "psu1");
        }
    }

    @Test
    void anInstrumentThatIsNotWhatTheFileSaysIsBadInput() {
        try (TestRack rack = TestRack.start(folder, cells(1))) {
            assertThatThrownBy(() -> TestRig.on(rack, text -> text.replace("rigol-dp800", "keysight-e36300")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("bench.yaml:", "DP832", "`driver: rigol-dp800`");
        }
    }
}
