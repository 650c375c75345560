package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.cellbench.instrument.simulation.RackLedger;
import org.junit.jupiter.api.Test;

class SourceMetersTest {
    @Test
    void theNormalOffStateDrainsTheCellAndAResetBringsItBack() {
        Desk desk = Desk.supply("keithley-2400").send(":SENS:CURR:PROT 1");
        assertThat(desk.cell().amps()).isCloseTo(-0.005, within(1e-6));
        assertThat(desk.send(":OUTP:SMOD HIMP").cell().amps()).isZero();
        assertThat(desk.send("*RST").cell().amps()).isNegative();
    }

    @Test
    void a2450KeepsAnOffStateForEachSourceFunction() {
        Desk desk = Desk.supply("keithley-2450").send(":OUTP:VOLT:SMOD HIMP", ":SOUR:CURR 1");
        assertThat(desk.cell().amps()).isZero();
        assertThat(desk.send(":SOUR:FUNC CURR").cell().amps()).isCloseTo(-0.1, within(1e-6));
    }

    @Test
    void a2400GivesNoReadingWhileOffButMeasureTurnsItOn() {
        Desk desk = Desk.supply("keithley-2400");
        assertThat(desk.tell(":READ?")).isEmpty();
        assertThat(desk.ask(":SYST:ERR?")).startsWith("803,");
        desk.ask(":MEAS:VOLT?");
        assertThat(desk.cell().isOn()).isTrue();
    }

    @Test
    void a2400ReportsTheProgrammedVoltageUntilItIsToldToMeasureIt() {
        Desk desk = Desk.supply("keithley-2400").send(":SOUR:VOLT 3", ":SENS:CURR:PROT 1", ":OUTP ON");
        double[] reading = desk.numbers(":READ?");
        assertThat(Arrays.copyOf(reading, 3)).containsExactly(new double[] {3, -1, 9.91e37}, within(1e-4));
        assertThat((int) reading[4] & 8).as("at the limit").isEqualTo(8);
        assertThat(desk.send(":SENS:FUNC \"VOLT\"", ":FORM:ELEM CURR,VOLT").numbers(":READ?"))
                .containsExactly(new double[] {desk.cell().volts(), -1}, within(1e-4));
    }

    @Test
    void aCurrentSourceWhoseLimitIsBelowTheCellDrawsExcessCurrent() {
        Desk desk = Desk.supply("keithley-2450")
                .send(":SOUR:FUNC CURR", ":SOUR:CURR -0.1", ":SOUR:CURR:VLIM 5", ":OUTP ON");
        assertThat(desk.send(":SENS:FUNC \"VOLT\"").numbers(":READ? \"defbuffer1\",SOUR,READ"))
                .containsExactly(new double[] {-0.1, desk.cell().volts()}, within(1e-4));
        assertThat(desk.send(":SOUR:CURR:VLIM 2").cell().amps()).isEqualTo(-1.05);
    }

    @Test
    void theLedgerStartsANewPeriodWhenTheCurrentTurnsRound() {
        Desk desk = Desk.supply("keithley-2450")
                .send(":SOUR:VOLT:ILIM 1", ":SOUR:VOLT 4.2", ":OUTP ON")
                .pass(10);
        RackLedger.CellAccount cell = desk.send(":SOUR:VOLT 3").pass(5).cell();
        assertThat(cell.periods())
                .extracting(RackLedger.OnPeriod::charges, RackLedger.OnPeriod::seconds)
                .containsExactly(tuple(true, 10.0), tuple(false, 5.0));
        assertThat(cell.overlapSeconds()).isZero();
    }
}
