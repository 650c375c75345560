package org.cellbench.tests.instruments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.instruments.TestRig.CHARGE;
import static org.cellbench.tests.instruments.TestRig.DISCHARGE;
import static org.cellbench.tests.instruments.TestRig.await;

import java.nio.file.Path;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.ChannelPort;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.tests.TestRack;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each profile against the simulated instrument of its family, which was written apart from it. */
class FamiliesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}, {1} and {2} over {3}")
    @CsvSource({
        "rigol-dp800, rigol-dl3000, keysight-34970a, TCP",
        "rigol-dp800, rigol-dl3000, keysight-34970a, SERIAL",
        "siglent-spd3303x, siglent-sdl1000x, keysight-daq970a, TCP",
        "siglent-spd1000x, bk-8600, keithley-2700, TCP",
        "keysight-e36300, itech-it8500, srs-sr630, TCP",
        "keysight-e3631a, bk-8600, keithley-2700, SERIAL",
        "keysight-e364xa, itech-it8500, srs-sr630, SERIAL",
        "keysight-n6700, none, none, TCP",
        "rs-hmp4040, none, none, SERIAL",
        "rs-ngl200, none, none, TCP",
        "korad-ka3005p, none, none, SERIAL",
        "generic-supply, none, none, TCP",
        "keithley-2400, keithley-2400, none, SERIAL",
        "keithley-2450, keithley-2450, none, TCP"
    })
    void drivesAndReadsTwoCellsWithNoCommandRefused(String supply, String load, String thermometer, Via via) {
        RackLayout layout = new RackLayout()
                .channels(2)
                .timing(Timing.INSTANT)
                .transports(via)
                .condition("soc", "50%")
                .models(Role.SUPPLY, supply)
                .models(Role.LOAD, load)
                .models(Role.THERMOMETER, thermometer);
        try (TestRack rack = TestRack.start(folder, layout)) {
            try (TestRig rig = TestRig.on(rack, TestRig.with(supply.startsWith("korad") ? "gap: 5 ms" : "gap: 0 s"))) {
                ChannelPort first = rig.channel(0);
                ChannelPort second = rig.channel(1);
                Sample rest = await(second.read());
                assertThat(rest.volts()).isCloseTo(rack.ledger().channel("A2").volts(), within(0.02));
                assertThat(rest.amps()).isCloseTo(0, within(0.002));
                assertThat(rest.hasTemperature()).isEqualTo(!thermometer.equals("none"));

                await(second.apply(Setpoint.charge(0.2, 1.8)));
                expect(rack, first, CHARGE, 0.5);
                expect(rack, first, Setpoint.charge(0.3, 1.7), 0.3);
                if (!load.equals("none")) {
                    expect(rack, first, DISCHARGE, -0.4);
                    double volts = await(first.read()).volts();
                    expect(
                            rack,
                            first,
                            new Setpoint(Setpoint.Mode.DISCHARGE_POWER, 0.9 / volts, 0.8, 0.9),
                            -0.9 / volts);
                    expect(
                            rack,
                            first,
                            new Setpoint(Setpoint.Mode.DISCHARGE_RESISTANCE, volts / 4, 0.8, 4),
                            -volts / 4);
                }
                await(first.switchOff());
                assertThat(rack.ledger().channel("A1").isOn()).isFalse();
                assertThat(await(second.read()).amps()).as("the neighbour").isCloseTo(0.2, within(0.01));
                assertThat(rig.warnings).allMatch(warning -> warning.contains("no cut-off at a set power"));
            }
            assertThat(rack.ledger().isAnyOutputOn()).isFalse();
            assertThat(rack.ledger().channel("A1").overlapSeconds()).isZero();
            assertThat(rack.ledger().rejected()).isEmpty();
        }
    }

    private static void expect(TestRack rack, ChannelPort channel, Setpoint setpoint, double amps) {
        await(channel.apply(setpoint));
        Sample sample = await(channel.read());
        RackLedger.CellAccount truth = rack.ledger().channel(channel.name());
        assertThat(truth.amps()).as("true current under %s", setpoint).isCloseTo(amps, within(0.02));
        assertThat(sample.amps()).isCloseTo(truth.amps(), within(0.01));
        assertThat(sample.volts()).isCloseTo(truth.volts(), within(0.02));
        if (sample.hasTemperature()) {
            assertThat(sample.celsius()).isCloseTo(truth.celsiusSeen().highest(), within(1.0));
        }
    }
}
