package org.cellbench.instrument.scpi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.link.InstrumentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver against replies that the simulated instruments do not give. */
class ScpiOutputTest {
    private static final Protection LIMITS = new Protection(2.5, 4.25, 3);
    private static final Setpoint CHARGE = Setpoint.charge(1, 4.2);

    private final ScriptedWire wire = new ScriptedWire();

    private Instrument attach(String driver) throws InstrumentException {
        Instrument instrument = new Profiles().find(driver).orElseThrow().attach(wire);
        instrument.identify();
        return instrument;
    }

    private Output output(String driver, Map<String, Boolean> options) throws InstrumentException {
        return attach(driver).output("1", options);
    }

    @Test
    void aVoltageLimitThatWasSilentlyIgnoredIsARefusal() {
        wire.script("VOLT?", "30.000", "30.000");
        assertThatThrownBy(() -> output("generic-supply", Map.of()).prepare(CHARGE, LIMITS))
                .hasMessage("did not take `VOLT 4.200`: it answers `VOLT?` with `30.000`.");
    }

    @Test
    void aProtectionThatCannotBeReadBackIsStillSetButAskedForOnlyTwice() throws InstrumentException {
        wire.script("VOLT:PROT?", ScriptedWire.SILENCE, ScriptedWire.SILENCE);
        Output output = output("generic-supply", Map.of());
        output.prepare(CHARGE, LIMITS);
        output.prepare(CHARGE, LIMITS);
        assertThat(wire.sent)
                .filteredOn(line -> line.startsWith("VOLT:PROT"))
                .containsExactly("VOLT:PROT 4.250", "VOLT:PROT?", "VOLT:PROT?", "VOLT:PROT 4.250");
        assertThat(wire.warnings).isNotEmpty().allMatch(warning -> warning.contains("cannot be read back"));
    }

    @Test
    void oneLostReplyCostsNoProtection() throws InstrumentException {
        wire.script("VOLT:PROT?", ScriptedWire.SILENCE);
        output("generic-supply", Map.of()).prepare(CHARGE, LIMITS);
        assertThat(wire.warnings).isEmpty();
    }

    @Test
    void aProtectionIsRaisedBeforeTheLevelThatNeedsIt() throws InstrumentException {
        Output output = output("generic-supply", Map.of());
        output.prepare(CHARGE, LIMITS);
        wire.sent.clear();
        output.adjust(Setpoint.charge(1, 4.3));
        output.adjust(CHARGE);
        assertThat(wire.sent).containsExactly("VOLT:PROT 4.350", "VOLT 4.300", "VOLT 4.200", "VOLT:PROT 4.250");
    }

    @Test
    void aRefusedPowerModeIsReplacedByRegulatingTheCurrent() throws InstrumentException {
        wire.script("POW?", "0", "0");
        Output load = output("generic-load", Map.of("native-modes", true));
        load.prepare(new Setpoint(Setpoint.Mode.DISCHARGE_POWER, 1, 2.5, 4), LIMITS);
        assertThat(load.adjust(new Setpoint(Setpoint.Mode.DISCHARGE_POWER, 1.1, 2.5, 4)))
                .isTrue();
        assertThat(wire.sent).containsSubsequence("FUNC POW", "FUNC CURR", "CURR 1", "CURR 1.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"+4.1000", "+4.10000E+0", "+4"})
    void aReadingThatLostItsEndIsAskedForAgain(String cut) throws InstrumentException {
        wire.script("MEAS:CURR?", "+4.20000E-01", cut, "+4.10000E-01");
        Output output = output("generic-supply", Map.of());
        assertThat(List.of(output.amps(), output.amps())).containsExactly(0.42, 0.41);
    }

    @Test
    void lateRepliesAndLateIdentitiesShiftNothing() throws InstrumentException {
        wire.script("*IDN?", "1.234\n\n-113,\"Undefined header\"\nACME,PS1,7,1.0\nACME,PS1,7,1.0");
        wire.script("MEAS:VOLT?", "3.7");
        assertThat(output("generic-supply", Map.of()).volts()).isEqualTo(3.7);
    }

    @Test
    void aKeithleyInAnotherLanguageIsToldWhatToDo() {
        wire.script("*LANG?", "TSP");
        assertThatThrownBy(() -> attach("keithley-2450").start("", Model.of()))
                .hasMessageContaining("Set its command set to SCPI");
    }
}
