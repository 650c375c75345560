package org.cellbench.tests.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.instruments.TestRig.CHARGE;
import static org.cellbench.tests.instruments.TestRig.DISCHARGE;
import static org.cellbench.tests.instruments.TestRig.await;
import static org.cellbench.tests.instruments.TestRig.failure;
import static org.cellbench.tests.instruments.TestRig.nextFailure;
import static org.cellbench.tests.instruments.TestRig.recover;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.cellbench.core.Sample;
import org.cellbench.core.UnreachableException;
import org.cellbench.instrument.channel.ChannelException;
import org.cellbench.instrument.channel.ChannelException.Kind;
import org.cellbench.instrument.channel.ChannelPort;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.tests.Product;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that users of real instruments have reported, each played by the simulated rack. */
class FieldFaultsTest {
    private static final UnaryOperator<String> IMPATIENT = TestRig.with("timeout: 400 ms");

    @TempDir
    Path folder;

    private static RackLayout oneCell() {
        return new RackLayout().channels(1).timing(Timing.INSTANT).condition("soc", "50%");
    }

    private static RackLayout korad() {
        return oneCell().timing(Timing.STRICT).transports(Via.SERIAL).models(Role.SUPPLY, "korad-ka3005p");
    }

    @ParameterizedTest(name = "{0} over {1}")
    @CsvSource({
        "late-reply load1 by 600ms on MEAS:VOLT, TCP",
        "late-reply load1 by 1500ms on MEAS:VOLT, SERIAL",
        "no-reply load1 on MEAS:VOLT, TCP",
        "empty-reply load1 on MEAS:VOLT, TCP",
        "shifted-reply load1 on MEAS:VOLT, SERIAL",
        "cut-reply load1 on MEAS:CURR, SERIAL",
        "junk-reply load1 on MEAS:CURR, TCP",
        "overload load1 on MEAS:CURR, TCP",
        "junk-reply daq1 times 3 on READ, TCP",
        "dead-link load1, TCP",
        "drop-link load1 for 300ms, TCP",
        "drop-link load1 for 300ms, SERIAL",
        "power-cycle daq1 for 300ms, TCP"
    })
    void aBadReplyIsNeverAMeasurementAndShiftsNoLaterOne(String fault, Via via) {
        try (TestRack rack = TestRack.start(folder, oneCell().transports(via));
                TestRig rig = TestRig.on(rack, IMPATIENT)) {
            ChannelPort cell = rig.channel(0);
            recover(cell, DISCHARGE);
            rack.inject(fault);
            assertThat(nextFailure(cell).kind()).isNotEqualTo(Kind.REFUSED);
            Sample first = recover(cell, DISCHARGE);
            for (Sample sample : List.of(first, await(cell.read()), await(cell.read()))) {
                assertThat(sample.volts()).isCloseTo(rack.ledger().channel("A1").volts(), within(0.02));
                assertThat(sample.amps()).isCloseTo(-0.4, within(0.01));
                assertThat(sample.celsius()).isBetween(15.0, 35.0);
            }
        }
    }

    @Test
    void strayBytesAfterAReplyAreDropped() {
        try (TestRack rack = TestRack.start(folder, oneCell());
                TestRig rig = TestRig.on(rack)) {
            await(rig.channel(0).apply(DISCHARGE));
            rack.inject("stray-bytes load1 times 3 on MEAS");
            assertThat(await(rig.channel(0).read()).amps()).isCloseTo(-0.4, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"keysight-34970a", "keysight-daq970a", "keithley-2700", "srs-sr630"})
    void anOpenThermocoupleFailsItsOwnChannelOnly(String reader) {
        try (TestRack rack = TestRack.start(folder, oneCell().channels(2).models(Role.THERMOMETER, reader));
                TestRig rig = TestRig.on(rack)) {
            rack.inject("open-thermocouple A1");
            assertThat(failure(rig.channel(0).read())).hasMessageContaining("thermocouple is open");
            assertThat(await(rig.channel(1).read()).celsius()).isBetween(15.0, 35.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"TCP", "SERIAL"})
    void anotherUnitAtTheAddressIsRefusedAndNotSwitchedOn(Via via) {
        try (TestRack rack = TestRack.start(folder, oneCell().transports(via));
                TestRig rig = TestRig.on(rack, IMPATIENT)) {
            rack.inject("swap-identity psu1");
            assertThatThrownBy(() -> recover(rig.channel(0), CHARGE))
                    .hasMessageContaining("no longer the same instrument");
            assertThat(rack.ledger().channel("A1").periods()).isEmpty();
        }
    }

    @Test
    void aUnitWithoutASerialNumberReconnects() {
        try (TestRack rack = TestRack.start(folder, oneCell().fault("no-serial-number psu1"));
                TestRig rig = TestRig.on(rack, IMPATIENT)) {
            rack.inject("drop-link psu1 for 100ms");
            assertThat(recover(rig.channel(0), CHARGE).amps()).isCloseTo(0.5, within(0.01));
        }
    }

    @Test
    void aRelayKeepsAnIdleSupplyFromDrainingTheCell() {
        RackLayout layout = oneCell()
                .wiring(RackLayout.Wiring.DIRECT)
                .models(Role.RELAY, "generic-relay")
                .models(Role.VOLTMETER, "generic-voltmeter");
        try (TestRack rack = TestRack.start(folder, layout);
                TestRig rig = TestRig.on(rack)) {
            assertThat(recover(rig.channel(0), CHARGE).amps()).isCloseTo(0.5, within(0.01));
            await(rig.channel(0).switchOff());
            assertThat(await(rig.channel(0).read()).volts()).isBetween(1.2, 1.5);
            assertThat(rack.ledger().channel("A1").amps()).isZero();
            assertThat(rack.ledger().rejected()).isEmpty();
        }
    }

    @Test
    void idleOutputsArePolledAndOneThatSomeoneSwitchedOnGoesOff() throws IOException {
        try (TestRack rack = TestRack.start(folder, oneCell());
                TestRig rig = TestRig.on(rack)) {
            await(rig.channel(0).apply(CHARGE));
            Address load = Address.parse(rack.address("load1"));
            try (Link intruder = TestRig.builtIn().transport(load).open(load, LinkSettings.DEFAULT)) {
                intruder.write(":SOUR:INP:STAT ON\n".getBytes(StandardCharsets.US_ASCII));
                Product.until(() -> !rack.ledger().isAnyOutputOn());
            }
            assertThat(failure(rig.channel(0).read())).hasMessageContaining("load1/1 was found on");
        }
    }

    @Test
    void nothingIsReadAfterASettingAndNothingIsEverReset() {
        TestRig rig;
        try (TestRack rack = TestRack.start(folder, oneCell())) {
            rig = TestRig.on(rack);
            recover(rig.channel(0), CHARGE);
            rig.close();
        }
        assertThat(rig.trace).isNotEmpty().noneMatch(line -> line.contains("timeout") || line.contains("*RST"));
    }

    @Test
    void aSiglentGetsItsPauses() {
        RackLayout layout = oneCell().timing(Timing.STRICT).models(Role.SUPPLY, "siglent-spd3303x");
        TestRig rig;
        try (TestRack rack = TestRack.start(folder, layout)) {
            rig = TestRig.on(rack);
            assertThat(recover(rig.channel(0), CHARGE).amps()).isCloseTo(0.5, within(0.01));
            rig.close();
        }
        double[] times = rig.trace.stream()
                .filter(line -> line.contains(" psu1 > "))
                .mapToDouble(line -> Double.parseDouble(line.split(" ")[0]))
                .toArray();
        assertThat((times[times.length - 1] - times[0]) / (times.length - 1))
                .as("seconds between messages")
                .isGreaterThan(0.1);
    }

    @Test
    void aCloneThatDropsEarlyCommandsIsGivenMoreTime() {
        try (TestRack rack = TestRack.start(folder, korad().fault("slow-commands psu1 by 200ms"));
                TestRig rig = TestRig.on(rack, IMPATIENT)) {
            assertThat(recover(rig.channel(0), CHARGE).amps()).isCloseTo(0.5, within(0.01));
            assertThat(rig.warnings).singleElement().asString().contains("more time");
        }
    }

    @Test
    void anOffCommandThatWasLostIsSentAgain() {
        try (TestRack rack = TestRack.start(folder, oneCell());
                TestRig rig = TestRig.on(rack)) {
            await(rig.channel(0).apply(CHARGE));
            rack.inject("lost-command psu1 on OFF");
            await(rig.channel(0).switchOff());
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
        }
    }

    @Test
    void aKoradThatWantsLineFeedsWorksOnceTheBenchSaysSo() {
        try (TestRack rack = TestRack.start(folder, korad().fault("needs-terminator psu1"));
                TestRig rig =
                        TestRig.on(rack, text -> text.replace("korad-ka3005p,", "korad-ka3005p, terminator: LF,"))) {
            assertThat(recover(rig.channel(0), CHARGE).amps()).isCloseTo(0.5, within(0.01));
        }
    }

    @Test
    void theFirstReplyOnAConnectionMayTakeLonger() {
        try (TestRack rack = TestRack.start(folder, oneCell().fault("slow-first-reply psu1 by 1s"));
                TestRig rig = TestRig.on(rack, TestRig.with("timeout: 400 ms, first-timeout: 30 s"))) {
            assertThat(recover(rig.channel(0), CHARGE).amps()).isCloseTo(0.5, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"odd-no-error all", "stale-errors all", "wrong-mode-reply load1"})
    void oddRepliesThatMeanNoHarmDoNotStopARun(String fault) {
        try (TestRack rack = TestRack.start(folder, oneCell().fault(fault));
                TestRig rig = TestRig.on(rack)) {
            await(rig.channel(0).apply(DISCHARGE));
            assertThat(await(rig.channel(0).read()).amps()).isCloseTo(-0.4, within(0.01));
        }
    }

    @Test
    void anErrorQueueThatNeverEmptiesIsGivenUp() {
        try (TestRack rack = TestRack.start(folder, oneCell().fault("endless-errors psu1"))) {
            assertThatThrownBy(() -> TestRig.on(rack))
                    .isInstanceOf(UnreachableException.class)
                    .hasMessageContainingAll("psu1", "errors without end");
        }
    }

    @Test
    void aCurrentFarAboveItsSettingIsNoticedByMeasuring() {
        try (TestRack rack = TestRack.start(folder, oneCell());
                TestRig rig = TestRig.on(rack)) {
            await(rig.channel(0).apply(DISCHARGE));
            rack.inject("front-panel load1");
            assertThat(nextFailure(rig.channel(0))).hasMessageContaining("though it is set to 400 mA");
        }
    }

    @ParameterizedTest
    @CsvSource({"rigol-dp800, front-panel-off, went off by itself", "keysight-n6700, overheat, over-temperature"})
    void anOutputThatWentOffIsNotTakenForAFullCell(String supply, String fault, String words) {
        try (TestRack rack = TestRack.start(folder, oneCell().models(Role.SUPPLY, supply));
                TestRig rig = TestRig.on(rack)) {
            await(rig.channel(0).apply(CHARGE));
            rack.inject(fault + " psu1");
            ChannelException failure = failure(rig.channel(0).read());
            assertThat(failure).hasMessageContaining(words);
            assertThat(failure.kind()).isEqualTo(Kind.REFUSED);
        }
    }

    @Test
    void aSerialPortSurvivesBeingPulledAndReopenedManyTimes() {
        try (TestRack rack =
                TestRack.start(folder, oneCell().transports(Via.SERIAL).models(Role.THERMOMETER, "none"))) {
            for (int i = 0; i < 4; i++) {
                try (TestRig rig = TestRig.on(rack, IMPATIENT)) {
                    rack.inject("drop-link load1 for 100ms");
                    assertThat(recover(rig.channel(0), DISCHARGE).amps()).isCloseTo(-0.4, within(0.01));
                }
            }
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void commandsAreTheSameInEveryLocale(String tag) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try (TestRack rack = TestRack.start(folder, oneCell())) {
            TestRig rig = TestRig.on(rack, text -> text.replace("rigol", "RIGOL"));
            recover(rig.channel(0), CHARGE);
            rig.close();
            assertThat(rig.sent("psu1")).contains(":SOUR1:VOLT 1.800", ":SOUR1:CURR 0.5");
        } finally {
            Locale.setDefault(before);
        }
    }
}
