package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.simulator.internal.device.Device;
import org.cellbench.simulator.internal.device.Medium;
import org.cellbench.simulator.internal.device.Nameplate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScpiLanguageTest {
    private final Desk desk = Desk.supply("keysight-e36300");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "VOLT 1.5",
                "volt 1.5",
                ":SOURce:VOLTage:LEVel:IMMediate:AMPLitude +15E-1",
                "sour:volt:ampl 1500 mV",
                "VOLTAGE\t1.5V",
                "  VOLT 1.5 , (@1)  ",
                "VOLT .15e1,(@1:2,3)",
                "CURR 1;VOLT 1.5",
                "SOUR:CURR 1;*CLS;VOLT 1.5;",
                "VOLT:PROT 5;:VOLT 1.5",
                "VOLT:PROT 5;LEV 1.5",
                "VOLT 1.5001"
            })
    void everySpellingThatTheStandardAllowsIsTaken(String message) {
        assertThat(desk.send(message).ask("VOLT?")).isEqualTo("+1.50000000E+00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "VOLTA 1|-113",
                "VOL 1|-113",
                "VOLT1.5|-103",
                "VOLT?(@1)|-103",
                "VOLT|-109",
                "VOLT 1,53|-108",
                "VOLT 1,|-102",
                "VOLT high|-104",
                "VOLT NaN|-104",
                "VOLT 1A|-131",
                "VOLT 7|-222",
                "VOLT -1|-222",
                "VOLT 1e999|-222",
                "VOLT 1,(@4)|-222",
                "VOLT 1,(1)|-171",
                "VOLT 20,(@2,1)|-222",
                "INST CH9|-224",
                "STAT:QUES:INST:ISUM4:COND?|-114",
                "CURR:PROT:STAT 0;VOLT 1|-113",
                "BOGUS;VOLT 1|-113",
                "$VOLT 1|-101"
            })
    void aWrongCommandQueuesItsErrorAndChangesNothing(String message, int code) {
        assertThat(desk.errorOf(message)).isEqualTo(code);
        assertThat(desk.numbers("VOLT? (@1:3)")).containsExactly(0, 0, 0);
        assertThat(desk.ask("SYST:ERR?")).isEqualTo("+0,\"No error\"");
    }

    @Test
    void theRestOfAMessageRunsAfterAValueOutOfRange() {
        assertThat(desk.ask("VOLT 99;VOLT MAX;VOLT?;VOLT? MIN;*ESR?")).isEqualTo("+6.18000000E+00;+0.00000000E+00;144");
    }

    @Test
    void theErrorQueueOverflowsAtTwentyAndOutlastsAReset() {
        IntStream.range(0, 30).forEach(i -> desk.tell("BOGUS"));
        desk.send("*RST");
        List<String> errors =
                Stream.generate(() -> desk.ask("SYST:ERR?")).limit(21).toList();
        assertThat(errors.subList(18, 21))
                .containsExactly("-113,\"Undefined header\"", "-350,\"Queue overflow\"", "+0,\"No error\"");
    }

    @Test
    void noMessageMakesAnyModelThrow() {
        List<String> pieces = List.of(
                "VOLT",
                "CURR",
                "OUTP",
                "MEAS",
                "CONF:TEMP",
                "ROUT:SCAN",
                "READ",
                "FUNC",
                "TEMP",
                "INST",
                "APPL",
                "TIME:SET",
                "CH1",
                "TC",
                "K",
                "MAX",
                "ON",
                "(@",
                "101",
                ")",
                "(@)",
                ":",
                ";",
                ",",
                " ",
                " ",
                "?",
                "1",
                "-2e9",
                "\"",
                "'",
                "*RST",
                "\u00AA",
                "\0");
        Random random = new Random(1);
        Set<String> ids = Stream.of(RackLayout.Role.values())
                .flatMap(role -> Model.ids(role).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        for (String id : ids) {
            RackLayout.Role role = Stream.of(RackLayout.Role.values())
                    .filter(each -> Model.ids(each).contains(id))
                    .findFirst()
                    .orElseThrow();
            Device device = Model.of(id, role).maker().apply(new Nameplate(1, 1, 1));
            for (int i = 0; i < 1500; i++) {
                device.answer(
                        random.ints(1 + random.nextInt(6), 0, pieces.size())
                                .mapToObj(pieces::get)
                                .collect(Collectors.joining()),
                        Medium.SOCKET,
                        i);
            }
            assertThat(device.traffic().rejections()).as(id).isGreaterThan(1000);
        }
    }
}
