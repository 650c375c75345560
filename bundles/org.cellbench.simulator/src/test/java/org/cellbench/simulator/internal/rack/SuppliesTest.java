package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Wiring;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.simulator.internal.device.Medium;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuppliesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rigol-dp800|:SOUR1:VOLT 4.2/:SOUR1:CURR 0.5/:OUTP CH1,ON|:MEAS:CURR? CH1|:OUTP:CVCC? CH1|CC|:OUTP CH1,OFF",
                "siglent-spd3303x|CH1:VOLT 4.2/CH1:CURR 0.5/OUTP CH1,ON|MEAS:CURR? CH1|SYST:STAT?|0x0015|OUTP CH1,OFF",
                "siglent-spd1000x|CH1:VOLT 4.2/CH1:CURR 0.5/MODE:SET 4W/OUTP CH1,ON|MEAS:CURR? CH1|SYST:STAT?|0x0031|OUTP CH1,OFF",
                "keysight-e36300|VOLT 4.2,(@1)/CURR 0.5,(@1)/OUTP 1,(@1)|MEAS:CURR? (@1)|STAT:QUES:INST:ISUM1:COND?|1|OUTP 0,(@1)",
                "keysight-e3631a|INST:NSEL 1/VOLT 4.2/CURR 0.5/OUTP ON|MEAS:CURR?|STAT:QUES:INST:ISUM1:COND?|1|OUTP OFF",
                "keysight-e364xa|VOLT:RANG P8V/APPL 4.2,0.5/OUTP ON|MEAS:CURR?|STAT:QUES:COND?|1|OUTP OFF",
                "keysight-n6700|VOLT 4.2,(@1)/CURR 0.5,(@1)/OUTP ON,(@1)|MEAS:CURR? (@1)|STAT:OPER:COND? (@1)|+2|OUTP OFF,(@1)",
                "rs-hmp4040|INST OUT1/VOLT 4.2/CURR 0.5/OUTP:SEL 1/OUTP:GEN 1|MEAS:CURR?|STAT:QUES:INST:ISUM1:COND?|1|OUTP:GEN 0",
                "rs-ngl200|VOLT 4.2,(@1)/CURR 0.5,(@1)/OUTP ON,(@1)|MEAS:CURR? (@1)|STAT:QUES:INST:ISUM1:COND?|1|OUTP 0",
                "korad-ka3005p|VSET1:04.20/ISET1:0.500/OUT1|IOUT1?|STATUS?|P|OUT0",
                "generic-supply|VOLT 4.2/CURR 0.5/OUTP ON|MEAS:CURR?|OUTP?|1|OUTP OFF",
                "keithley-2400|:SOUR:VOLT 4.2/:SENS:CURR:PROT 0.5/:FORM:ELEM CURR/:OUTP:SMOD HIMP/:OUTP ON|:READ?|:CURR:PROT:TRIP?|1|:OUTP OFF",
                "keithley-2450|:SOUR:VOLT 4.2/:SOUR:VOLT:ILIM 0.5/:OUTP:VOLT:SMOD HIMP/:OUTP ON|:READ?|:SOUR:VOLT:ILIM:TRIP?|1|:OUTP OFF"
            })
    void eachFamilyChargesInItsOwnDialect(
            String model, String start, String measure, String query, String state, String stop) {
        Desk desk = Desk.supply(model).pass(5).send(start.split("/", -1)).pass(72.5);
        assertThat(desk.number(measure)).isCloseTo(0.5, within(0.003));
        assertThat(desk.ask(query)).isEqualTo(state);

        RackLedger.CellAccount cell = desk.send(stop).pass(10).cell();
        assertThat(cell.isOn()).isFalse();
        assertThat(cell.periods()).singleElement().satisfies(period -> {
            assertThat(List.of(period.charges(), period.startSeconds(), period.seconds()))
                    .containsExactly(true, 5.0, 72.5);
            assertThat(period.ampHours()).isCloseTo(0.5 * 72.5 / 3600, withinPercentage(1e-6));
        });
    }

    @Test
    void atItsVoltageASupplyTapersAndItsReadingsAddUpToTheLedger() {
        Desk desk = Desk.supply("rigol-dp800");
        double limit = Math.rint(desk.cell().volts() * 100 + 5) / 100;
        desk.send(":APPL CH1," + limit + ",3", ":OUTP CH1,ON");
        double first = desk.number(":MEAS:CURR? CH1");
        double last = first;
        double coulombs = 0;
        for (int i = 0; i < 3000; i++) {
            double amps = desk.pass(0.2).number(":MEAS:CURR? CH1");
            coulombs += (last + amps) / 2 * 0.2;
            last = amps;
        }
        assertThat(desk.ask(":OUTP:CVCC? CH1")).isEqualTo("CV");
        assertThat(desk.number(":MEAS? CH1")).isCloseTo(limit, within(0.001));
        assertThat(last).isBetween(0.0, first / 2);
        assertThat(coulombs / 3600).isCloseTo(desk.cell().totals().chargeAh(), withinPercentage(0.05));
    }

    @Test
    void overVoltageProtectionTripsWhileNobodyAsks() {
        Desk desk = Desk.supply("rigol-dp800");
        desk.send(":APPL CH1,4.5,2", ":OUTP:OVP:VAL CH1,4.1", ":OUTP:OVP CH1,ON", ":OUTP CH1,ON")
                .pass(7200);
        assertThat(desk.ask(":OUTP? CH1;:OUTP:OVP:QUES? CH1")).isEqualTo("OFF;YES");
        assertThat(desk.cell().voltsSeen().highest()).isBetween(4.09, 4.101);
    }

    @Test
    void theThirdOutputOfADp832ReachesOnlyFiveVolts() {
        assertThat(Desk.supply("rigol-dp800").errorOf(":SOUR3:VOLT 6")).isEqualTo(-222);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rigol-dp800|:TIME:PARA 0,4.2,1,30/:TIME:GROUP 1/:TIME:CYCLE N,1/:TIME:ENDS OFF/:TIME ON/:OUTP CH1,ON",
                "siglent-spd3303x|TIME:SET CH1,1,4.2,1,20/TIME:SET CH1,2,4.2,0.5,10/TIME CH1,ON/OUTP CH1,ON",
                "keysight-n6700|VOLT 4.2,(@1)/OUTP:PROT:WDOG:DEL 30/OUTP:PROT:WDOG ON/OUTP ON,(@1)"
            })
    void timersAndWatchdogsEndTheChargeOnTime(String model, String start) {
        RackLedger.CellAccount cell =
                Desk.supply(model).send(start.split("/", -1)).pass(100).cell();
        assertThat(cell.isOn()).isFalse();
        assertThat(cell.periods()).extracting(RackLedger.OnPeriod::seconds).containsExactly(30.0);
    }

    @Test
    void anyMessageFeedsTheN6700sWatchdogAndClearingATripTurnsTheOutputBackOn() {
        Desk desk = Desk.supply("keysight-n6700").send("VOLT 4.2,(@1)", "OUTP:PROT:WDOG ON", "OUTP ON,(@1)");
        desk.pass(50).ask("*IDN?");
        assertThat(desk.pass(50).cell().isOn()).isTrue();
        assertThat(desk.pass(50).ask("OUTP? (@1);:STAT:QUES:COND? (@1)")).isEqualTo("1;+2048");
        assertThat(desk.cell().isOn()).isFalse();
        assertThat(desk.send("OUTP:PROT:CLE (@1)").cell().isOn()).isTrue();
        assertThat(desk.errorOf("VOLT 1")).isEqualTo(-109);
    }

    @Test
    void anOffSupplyDrainsTheCellUnlessADiodeOrARelayIsInTheWay() {
        RackLayout direct = Desk.oneCell().wiring(Wiring.DIRECT);
        assertThat(new Desk(direct, "psu1").pass(60).cell().amps()).isBetween(-0.02, -0.005);
        assertThat(new Desk(direct, "psu1")
                        .send(":APPL CH1,0,1", ":OUTP CH1,ON")
                        .cell()
                        .amps())
                .isEqualTo(-0.05);
        assertThat(new Desk(Desk.oneCell().wiring(Wiring.DIODE), "psu1")
                        .pass(60)
                        .cell()
                        .amps())
                .isZero();

        Desk relay = new Desk(direct.models(Role.RELAY, "generic-relay"), "relay1");
        assertThat(relay.pass(60).cell().totals().dischargeAh()).isZero();
        assertThat(relay.send("ROUT:CLOS (@101)").cell().amps()).isNegative();
        assertThat(relay.ask("ROUT:CLOS? (@101:102)")).isEqualTo("1,0");
        assertThat(relay.send("*RST").cell().amps()).isZero();
    }

    @Test
    void onlyRemoteSenseSeesPastTheDiodeAndTheLeads() {
        Desk desk = new Desk(
                Desk.oneCell()
                        .models(Role.SUPPLY, "keysight-e36300")
                        .wiring(Wiring.DIODE)
                        .leadOhms(0.1),
                "psu1");
        assertThat(desk.number("MEAS:VOLT?")).isZero();
        desk.send("APPL CH1,5,1", "OUTP ON");
        assertThat(desk.number("MEAS:VOLT?") - desk.cell().volts()).isCloseTo(0.45, within(0.001));
        assertThat(desk.send("VOLT:SENS EXT,(@1)").number("MEAS:VOLT?"))
                .isCloseTo(desk.cell().volts(), within(0.001));
    }

    @Test
    void theCrowbarOfAnE364xaShortsACellThatIsWiredDirectly() {
        Desk desk =
                new Desk(Desk.oneCell().models(Role.SUPPLY, "keysight-e364xa").wiring(Wiring.DIRECT), "psu1");
        desk.send("APPL 4.2,1", "VOLT:PROT 3", "OUTP ON");
        assertThat(desk.ask("VOLT:PROT:TRIP?")).isEqualTo("1");
        assertThat(desk.cell().amps()).isLessThan(-10);
    }

    @Test
    void aRangeChangeClipsTheSetpointsOfAnE364xa() {
        Desk desk = Desk.supply("keysight-e364xa").send("CURR 8", "VOLT:RANG P20V", "VOLT 15", "VOLT:RANG LOW");
        assertThat(desk.ask("APPL?")).isEqualTo("\"+8.240000E+00,+4.120000E+00\"");
    }

    @Test
    void anE3631aNeedsRemoteModeOnRs232AndRefusesItOnGpib() {
        Desk desk = Desk.supply("keysight-e3631a").over(Medium.SERIAL);
        assertThat(desk.errorOf("VOLT 1")).isEqualTo(550);
        assertThat(desk.send("SYST:REM", "VOLT 1", "OUTP ON", "INST P25V").ask("OUTP?"))
                .isEqualTo("1");
        assertThat(desk.over(Medium.GPIB).errorOf("SYST:REM")).isEqualTo(514);
    }

    @Test
    void aSiglentIgnoresWhatIsOutOfRangeAndBreaksOnCarriageReturnsAndChains() {
        Desk desk = Desk.supply("siglent-spd3303x").send("CH1:VOLT 1");
        assertThat(desk.errorOf("CH1:VOLT 40")).isZero();
        assertThat(desk.errorOf("CH1:VOLT 2\r")).isEqualTo(-113);
        assertThat(desk.errorOf("CH1:VOLT 2;CURR 1")).isEqualTo(-113);
        assertThat(desk.ask("CH1:VOLT?")).isEqualTo("1.000");
        assertThat(desk.ask("*OPC?")).isEmpty();
    }

    @Test
    void aKoradReadsZeroWhileOffAndIgnoresNumbersInAnotherForm() {
        Desk desk = Desk.supply("korad-ka3005p").send("VSET1:4.2");
        Stream.of("VSET1:4.100", "VSET1:4E0", "VSET1:32.00", "*RST").forEach(desk::tell);
        assertThat(Stream.of("VSET1?", "VOUT1?", "ISET1?", "*IDN?", "ISET1?").map(desk::ask))
                .containsExactly("04.20", "00.00", "1.000", "KORADKA3005PV2.0", "1.000K");
    }

    @Test
    void anNglSetBelowTheCellSinksUnlessItIsToldOnlyToSource() {
        Desk desk = Desk.supply("rs-ngl200").send("APPL 3,0.5", "OUTP ON");
        assertThat(desk.numbers("READ?")[1]).isCloseTo(-0.5, within(0.001));
        assertThat(desk.send("OUTP:MODE SOUR").cell().amps()).isZero();
    }

    @Test
    void aSupplyShowsItsVoltageAcrossAnEmptyHolderAndDischargesAReversedCell() {
        Desk empty = Desk.supply("rigol-dp800")
                .send(":APPL CH1,4.2,1", ":OUTP CH1,ON")
                .suffer("open-lead A1");
        assertThat(empty.numbers(":MEAS:ALL? CH1")).containsExactly(new double[] {4.2, 0, 0}, within(0.001));

        Desk reversed = Desk.supply("rigol-dp800").suffer("reversed-cell A1");
        assertThat(reversed.number(":MEAS? CH1")).isLessThan(-3);
        assertThat(reversed.send(":APPL CH1,4.2,1", ":OUTP CH1,ON").cell().amps())
                .isEqualTo(-1);
    }

    @Test
    void theLedgerCountsTheTimeThatSupplyAndLoadFight() {
        Desk desk = Desk.supply("rigol-dp800")
                .send(":APPL CH1,4.2,1", ":OUTP CH1,ON")
                .pass(2);
        desk.to("load1").send(":CURR 0.25", ":INP ON").pass(3);
        assertThat(desk.cell().amps()).isEqualTo(0.75);
        assertThat(desk.send(":INP OFF").pass(4).cell().overlapSeconds()).isCloseTo(3, within(1e-9));
    }
}
