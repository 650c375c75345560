package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.instrument.simulation.RackLedger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadsTest {
    @ParameterizedTest
    @CsvSource({
        "rigol-dl3000,CC,CP",
        "siglent-sdl1000x,CURRENT,POWER",
        "bk-8600,CURR,POW",
        "itech-it8500,CURR,POW",
        "generic-load,CURR,POW"
    })
    void eachFamilyRegulatesInAllFourModes(String model, String currentMode, String powerMode) {
        Desk desk = Desk.load(model);
        if (model.startsWith("itech")) {
            assertThat(desk.errorOf("INP ON")).isEqualTo(550);
            desk.send("SYST:REM");
        }
        desk.send(":SOUR:FUNC CURR", ":SOUR:CURR:LEV:IMM 1", ":SOUR:INP:STAT ON")
                .pass(36);
        assertThat(desk.ask("FUNC?")).isEqualTo(currentMode);
        assertThat(desk.number("MEAS:CURR?")).isCloseTo(1, within(0.001));
        assertThat(desk.cell().totals().dischargeAh()).isCloseTo(0.01, withinPercentage(1e-6));

        assertThat(desk.send("POW 5", "FUNC POW").pass(1).number("MEAS:POW?")).isCloseTo(5, within(0.002));
        assertThat(desk.ask("FUNC?")).isEqualTo(powerMode);
        assertThat(desk.send("RES 4", "FUNC RES").pass(1).number("MEAS:RES?")).isCloseTo(4, within(0.002));
        assertThat(desk.send("VOLT 3.5", "FUNC VOLT").pass(1).number("MEAS:VOLT?"))
                .isCloseTo(3.5, within(0.001));
    }

    @Test
    void aDl3000StartsInItsLowRangeAndLosesTheLevelWithTheRange() {
        Desk desk = Desk.load("rigol-dl3000");
        assertThat(desk.errorOf(":SOUR:CURR 10")).isEqualTo(-222);
        assertThat(desk.send(":SOUR:CURR 2", ":SOUR:CURR:RANG 10").ask(":SOUR:CURR?;CURR:RANG?"))
                .isEqualTo("0.000000;60.000000");
    }

    @Test
    void latchedVonLetsTheLoadSinkFarBelowIt() {
        Desk desk = Desk.load("rigol-dl3000")
                .send(":CURR:VON 3.5", ":CURR 2", ":INP ON")
                .pass(1650);
        assertThat(desk.cell().volts()).isLessThan(3.3);
        assertThat(desk.cell().amps()).isEqualTo(-2);
    }

    @Test
    void unlatchedVonStartsAgainWhenTheCellRecovers() {
        Desk desk = Desk.load("siglent-sdl1000x").send(":VOLT:LEV:ON 3.5", ":VOLT:LATC OFF", ":CURR 2", ":INP ON");
        desk.pass(1500).cell();
        assertThat(Stream.generate(() -> desk.pass(0.1).cell().amps()).limit(200))
                .contains(0.0, -2.0);
        assertThat(desk.ask(":INP?")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rigol-dl3000|:SOUR:FUNC:MODE BATT/:SOUR:BATT:LEV 2/:SOUR:BATT:VST 3.4/:SOUR:BATT:VEN 1",
                "siglent-sdl1000x|:SOUR:BATT:FUNC/:SOUR:BATT:MODE CURR/:SOUR:BATT:LEV 2/:SOUR:BATT:VOLT 3.4/:SOUR:BATT:VOLT:STAT ON",
                "itech-it8500|SYST:REM/CURR 2/VOLT:OFF 3.4"
            })
    void aTrueCutOffSwitchesTheInputOffForGood(String model, String setUp) {
        Desk desk = Desk.load(model).send(setUp.split("/", -1)).send("INP ON").pass(7200);
        assertThat(desk.ask("INP?")).isEqualTo("0");
        assertThat(desk.cell().voltsSeen().lowest()).isBetween(3.39, 3.41);
    }

    @Test
    void clearingAProtectionTurnsAn8600BackOnAndItsTimerTurnsItOff() {
        Desk desk = Desk.load("bk-8600").send("CURR:PROT:LEV 1;STAT ON", "INP:TIM:DEL 20;STAT 1", "CURR 2", "INP ON");
        assertThat(desk.ask("INP?;:STAT:QUES:COND?")).isEqualTo("0;8194");
        assertThat(desk.send("CURR 0.5", "PROT:CLE").pass(60).cell().periods())
                .extracting(RackLedger.OnPeriod::seconds)
                .containsExactly(20.0);
    }

    @Test
    void theBinaryProtocolAnswersThePublishedExampleAndReportsTheState() {
        Desk desk = Desk.load("itech-it8500-binary");
        assertThat(desk.ask(frame(0x21, 1))).isEqualTo(frame(0x12, 0xC0));
        assertThat(desk.ask("\u00AA\0 \1" + "\0".repeat(21) + "\u00CB"))
                .isEqualTo("\u00AA\0\u0012\u0080" + "\0".repeat(21) + "<");
        assertThat(desk.ask(frame(0x21, 1).substring(0, 25) + "x")).isEqualTo(frame(0x12, 0x90));
        assertThat(desk.ask(frame(0x2A, 400_000))).isEqualTo(frame(0x12, 0xA0));
        assertThat(desk.ask(frame(0x77, 0))).isEqualTo(frame(0x12, 0xB0));
        assertThat(Stream.of(frame(0x28, 0), frame(0x2A, 12_345), frame(0x21, 1))
                        .map(desk::ask))
                .containsOnly(frame(0x12, 0x80));
        assertThat(desk.ask(frame(0x2B, 0))).isEqualTo(frame(0x2B, 12_345));

        ByteBuffer state =
                StandardCharsets.ISO_8859_1.encode(desk.ask(frame(0x5F, 0))).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(state.getInt(3) / 1e3).isCloseTo(desk.cell().volts(), within(0.002));
        assertThat(state.getInt(7)).isCloseTo(12_345, within(8));
        assertThat(state.get(15) & 0b1100).isEqualTo(0b1100);
        assertThat(desk.ask(frame(0x6A, 0))).hasSize(26).contains("8512");
    }

    private static String frame(int command, int value) {
        StringBuilder frame = new StringBuilder("\u00AA\0").append((char) command);
        IntStream.range(0, 22).forEach(i -> frame.append((char) (i < 4 ? (value >> (8 * i)) & 0xFF : 0)));
        return frame.append((char) (frame.chars().sum() & 0xFF)).toString();
    }
}
