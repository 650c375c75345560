package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cellbench.core.Cell;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Sensor;
import org.cellbench.simulator.internal.wiring.Thermocouple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MetersTest {
    private static RackLayout warmCells(String thermometer) {
        return Desk.oneCell().channels(2).condition("ambient", "40 degC").models(Role.THERMOMETER, thermometer);
    }

    /** Values of the ITS-90 reference functions that lie between the points of the table. */
    @ParameterizedTest
    @CsvSource({"K,42,1.694", "K,10,0.397", "K,80,3.267", "K,-10,-0.392", "J,50,2.585", "T,50,2.036"})
    void thermocouplesFollowIts90(Thermocouple type, double celsius, double millivolts) {
        assertThat(type.volts(celsius) * 1000).isCloseTo(millivolts, within(0.004));
        assertThat(type.celsius(type.volts(celsius))).isCloseTo(celsius, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"keysight-34970a", "keysight-daq970a"})
    void aKeysightScansInAscendingOrderAndAssumesTypeJ(String model) {
        Desk desk = new Desk(warmCells(model), "daq1");
        desk.send("CONF:TEMP TC,DEF,(@102)", "CONF:TEMP TC,K,(@101)", "ROUT:SCAN (@102,101)");
        assertThat(desk.numbers("READ?")).containsExactly(new double[] {40, 36.3}, within(0.15));
        assertThat(desk.send("FORM:READ:UNIT ON;CHAN ON", "INIT").ask("FETC?")).matches("\\S+ C,101,\\S+ C,102");
        assertThat(desk.send("CONF:TEMP TC,K,(@102)").ask("READ?")).matches("\\+[34]\\.\\d{8}E\\+01");
        assertThat(desk.errorOf("SENS:TEMP:TRAN:TC:CHEC ON,(@103)")).isEqualTo(-221);
    }

    @Test
    void aBrokenWireReadsPlausiblyUnlessTheCheckIsOn() {
        Desk desk = new Desk(warmCells("keysight-34970a"), "daq1")
                .send("CONF:TEMP TC,K,(@101)")
                .suffer("open-thermocouple A1");
        assertThat(desk.number("READ?")).isCloseTo(23, within(0.1));
        assertThat(desk.send("SENS:TEMP:TRAN:TC:CHEC ON,(@101)").ask("READ?")).isEqualTo("+9.90000000E+37");
        assertThat(desk.ask("SYST:ERR?")).startsWith("+0,");
    }

    @Test
    void aScannerReadsTapsRawThermocouplesAndThermistors() {
        RackLayout string = warmCells("keysight-34970a")
                .cells(List.of(Cell.of("nimh", 2, 3)))
                .models(Role.CELL_TAPS, "keysight-34970a");
        Desk desk = new Desk(string, "daq1");
        assertThat(desk.number("MEAS:VOLT:DC? 0.1,(@101)")).isCloseTo(1.612e-3 - 0.919e-3, within(5e-6));
        assertThat(DoubleStream.of(desk.numbers("MEAS:VOLT:DC? (@102:104)")).sum())
                .isCloseTo(desk.cell().volts(), within(1e-4));
        assertThat(desk.number("MEAS:VOLT:DC? 1,(@102)")).isEqualTo(9.9e37);

        RackLayout thermistor =
                warmCells("generic-voltmeter").condition("ambient", "45 degC").sensor(Sensor.THERMISTOR);
        assertThat(new Desk(thermistor, "dmm1").number("MEAS:RES?")).isCloseTo(4846.9, within(0.5));
    }

    @Test
    void a2700MixesUnitsInAndNeedsItsContinuousTriggerOff() {
        Desk desk = new Desk(warmCells("keithley-2700"), "daq1").suffer("open-thermocouple A1");
        desk.send(
                "FUNC 'TEMP',(@101:102)",
                "TEMP:TRAN TC,(@101:102)",
                "TEMP:TC:TYPE K,(@101:102)",
                "TEMP:TC:RJUN:RSEL INT,(@101:102)");
        desk.send(
                "TEMP:TC:ODET ON",
                "UNIT:TEMP C",
                "SAMP:COUN 2",
                "ROUT:SCAN (@101:102)",
                "ROUT:SCAN:TSO IMM",
                "ROUT:SCAN:LSEL INT");
        assertThat(desk.errorOf("READ?")).isEqualTo(-213);
        assertThat(desk.send("INIT:CONT OFF").ask("READ?")).startsWith("+9.90000000E+37C,+0.000SECS,+00000RDNG#,");
        assertThat(desk.send("FORM:ELEM READ").numbers("READ?")[1]).isCloseTo(40, within(0.1));
        assertThat(desk.errorOf("ROUT:SCAN (@101)")).isEqualTo(-221);
        assertThat(desk.send("ROUT:SCAN:LSEL NONE", "SAMP:COUN 1", "FUNC 'TEMP'", "ROUT:CLOS (@102)")
                        .number("READ?"))
                .isCloseTo(40, within(0.1));
    }

    @Test
    void anSr630ReadsOneChannelAtATimeAndHasNoErrorQueue() {
        Desk desk = new Desk(warmCells("srs-sr630"), "daq1")
                .send("TTYP 2,K;UNIT2,FHRN")
                .suffer("open-thermocouple A1");
        assertThat(desk.number("MEAS? 2")).isCloseTo(104, within(0.2));
        assertThat(desk.ask("OPEN? 1;OPEN? 2;UNIT? 2")).isEqualTo("1;0;FHRN");
        assertThat(desk.tell("SYST:ERR?")).isEmpty();
    }

    @Test
    void aChamberAnswersEverythingWarmsItsCellsAndStopsOnAnAlarm() {
        Desk desk =
                new Desk(Desk.oneCell().models(Role.CHAMBER, "espec-chamber").condition("noise", "0"), "chamber1");
        assertThat(Stream.of("*IDN?", "TEMP,S200", "TEMP,45", "TEMP,S45.0 H60.0", "1,MODE,CONSTANT")
                        .map(desk::ask))
                .containsExactly(
                        "NA:CMD ERR",
                        "NA:DATA OUT OF RANGE",
                        "NA:PARA ERR",
                        "OK:TEMP,S45.0 H60.0",
                        "OK:1,MODE,CONSTANT");
        assertThat(desk.pass(7200).ask("TEMP?")).isEqualTo("45.0,45.0,60.0,-45.0");
        assertThat(desk.cell().celsiusSeen().highest()).isCloseTo(45, within(0.2));
        assertThat(desk.suffer("chamber-alarm chamber1").ask("MON?")).isEqualTo("45.0,,STANDBY,1");
    }
}
