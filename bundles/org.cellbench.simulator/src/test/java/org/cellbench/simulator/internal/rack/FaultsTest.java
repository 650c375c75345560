package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLedger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultsTest {
    private final Rack rack = new SimulatedRacks()
            .start(Desk.oneCell().channels(3).models(Role.SUPPLY, "rigol-dp800", "korad-ka3005p", "siglent-spd3303x"));

    @AfterEach
    void close() {
        rack.close();
    }

    static Stream<List<String>> spoiltReplies() {
        return Stream.of(
                List.of("no-reply", ""),
                List.of("empty-reply", "\n"),
                List.of("shifted-reply", "\n0.0000\n"),
                List.of("cut-reply", "0.0"),
                List.of("junk-reply", "\u00FE#\u0001~q\u00B7\n"),
                List.of("stray-bytes", "0.0000\n\u00001"),
                List.of("overload", "+9.90000000E+37\n"),
                List.of("lost-command", ""));
    }

    @ParameterizedTest
    @MethodSource("spoiltReplies")
    void aReplyFaultStrikesOnlyTheMessageThatItWaitsFor(List<String> faultAndReply) throws IOException {
        rack.inject(faultAndReply.get(0) + " psu1 on meas");
        try (Client client = new Client(rack, "psu1")) {
            String expected = "OFF\n" + faultAndReply.get(1) + "0.0000\n";
            assertThat(client.send(":OUTP?\n:MEAS:CURR?\n:MEAS:CURR?\n").read(expected.length()))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"late-reply psu1 by 200 ms", "slow-first-reply psu1 by 200 ms"})
    void aLateReplyStillComesFirst(String fault) throws IOException {
        rack.inject(fault);
        try (Client client = new Client(rack, "psu1")) {
            long start = System.nanoTime();
            assertThat(client.send("*OPC?\n:OUTP?\n").read(6)).isEqualTo("1\nOFF\n");
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(200));
        }
    }

    @ParameterizedTest
    @CsvSource({"drop-link,ON,1", "power-cycle,OFF,1", "swap-identity,ON,500001"})
    void afterALostConnectionTheInstrumentIsAsTheFaultLeftIt(String fault, String output, String serial)
            throws IOException {
        try (Client client = new Client(rack, "psu1")) {
            client.ask(":OUTP CH1,ON;*OPC?");
            rack.inject(fault + " psu1 for 1 h");
            assertThatThrownBy(() -> client.ask("*OPC?")).isInstanceOf(IOException.class);
        }
        if (!fault.equals("swap-identity")) {
            rack.inject("clear");
        }
        try (Client client = new Client(rack, "psu1")) {
            assertThat(client.ask(":OUTP? CH1;*IDN?")).startsWith(output).contains("0" + serial + ",");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dead-link psu1", "idle-drop psu1 by 1 ms"})
    void aDeadConnectionCarriesNothingWhileANewOneWorks(String fault) throws IOException, InterruptedException {
        try (Client old = new Client(rack, "psu1")) {
            old.ask("*OPC?");
            rack.inject(fault);
            Thread.sleep(5);
            old.send(":OUTP CH1,ON\n");
            try (Client other = new Client(rack, "load1")) {
                other.ask("*OPC?");
            }
            rack.inject("clear");
            try (Client fresh = new Client(rack, "psu1")) {
                assertThat(fresh.ask(":OUTP? CH1")).isEqualTo("OFF");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stale-errors|SYST:ERR?;ERR?|-113,\"Undefined header\";-420,\"Query UNTERMINATED\"",
                "odd-no-error|SYST:ERR?|+0, NO ERROR;0;0 0",
                "endless-errors|SYST:ERR?;ERR?|-310,\"System error\";-310,\"System error\"",
                "no-serial-number|*IDN?|RIGOL TECHNOLOGIES,DL3031A,0,00.01.05.00.01",
                "wrong-mode-reply|FUNC?|CV",
                "front-panel|CURR?;:INP?|0.200000;1",
                "front-panel-off|INP?;:STAT:QUES:COND?|0;0",
                "overheat|INP?;:STAT:QUES:COND?|0;8192"
            })
    void anInstrumentFaultShowsInItsAnswers(String fault, String query, String answer) throws IOException {
        try (Client client = new Client(rack, "load1")) {
            client.ask("CURR 0.1;INP ON;*OPC?");
            rack.inject(fault + " load1");
            assertThat(client.ask(query)).isEqualTo(answer);
        }
    }

    @Test
    void aScheduledFaultBeginsAndEndsByItself() {
        rack.inject("back-drain a1 after 50 ms for 100 ms");
        Stream.generate(rack::ledger)
                .filter(ledger -> ledger.channel("A1").totals().dischargeAh() > 0
                        && ledger.channel("A1").amps() == 0)
                .findFirst()
                .ifPresent(ledger ->
                        assertThat(ledger.channel("A2").totals().dischargeAh()).isZero());
    }

    @Test
    void aKoradFindsTheEndOfANumberBySilenceOrByTheNextCommand() throws IOException {
        try (Rack instant = new SimulatedRacks()
                        .start(Desk.oneCell()
                                .models(Role.SUPPLY, "korad-ka3005p")
                                .timing(Timing.INSTANT));
                Client client = new Client(instant, "psu1")) {
            assertThat(client.send("VSET1:04.20ISET1:0.250OUT1VSET1?ISET1?").read(10))
                    .isEqualTo("04.200.250");
            instant.inject("needs-terminator psu1");
            assertThat(client.ask("VSET1?")).isEqualTo("04.20");
        }
    }

    @Test
    void aCommandThatComesTooSoonAfterASettingIsLost() throws IOException {
        rack.inject("slow-commands psu3 by 1 h");
        try (Client client = new Client(rack, "psu3")) {
            client.send("CH1:VOLT 4\nOUTP CH1,ON\n");
            RackLedger ledger = Stream.generate(rack::ledger)
                    .filter(each -> !each.rejected().isEmpty())
                    .findFirst()
                    .orElseThrow();
            assertThat(ledger.rejected())
                    .containsExactly("psu3: OUTP CH1,ON -> lost: it came too soon after the command before");
            assertThat(ledger.isAnyOutputOn()).isFalse();
        }
    }

    @Test
    void aClientThatKeepsThePaceLosesNothing() throws IOException, InterruptedException {
        try (Client client = new Client(rack, "psu2")) {
            client.send("VSET1:04.20");
            Thread.sleep(60);
            assertThat(client.send("VSET1?").read(5)).isEqualTo("04.20");
        }
    }

    @Test
    void inRealTimingAScanTakesItsIntegrationTime() throws IOException {
        try (Rack real = new SimulatedRacks().start(Desk.oneCell().timing(Timing.REAL));
                Client client = new Client(real, "daq1")) {
            long start = System.nanoTime();
            assertThat(client.ask("CONF:TEMP TC,K,(@101:110)\nREAD?").split(",", -1))
                    .hasSize(10);
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(200));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "late-repyl psu1|Did you mean `late-reply`?",
                "late-reply|not a fault and one target",
                "late-reply psu9|no instrument `psu9`",
                "open-thermocouple daq1|no channel `daq1`",
                "chamber-alarm all|cannot show `chamber-alarm`",
                "hang psu1 after 3|is not a duration",
                "hang psu1 times 2|takes no `times`",
                "overload psu1 times 0|not a count",
                "clear Z9|no instrument or channel `Z9`"
            })
    void aWrongFaultIsRefusedWithItsCure(String line, String message) {
        assertThatThrownBy(() -> rack.inject(line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
