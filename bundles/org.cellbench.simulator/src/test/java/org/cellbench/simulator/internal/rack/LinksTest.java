package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.cellbench.core.Cell;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LinksTest {
    private static final int FIRST_ID = 0xFFFFFF00;

    private static Rack rackOn(Via via) {
        return new SimulatedRacks().start(Desk.oneCell().transports(via));
    }

    private static Path port(Rack rack, String instrument) {
        return Path.of(Client.address(rack, instrument).replaceAll("^ASRL|::INSTR$", ""));
    }

    private static String askOnce(Path port, String bytes) throws IOException {
        try (InputStream input = new FileInputStream(port.toFile());
                OutputStream output = new FileOutputStream(port.toFile())) {
            output.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
            return Client.line(input);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSerialPortIsRawOutlivesItsClientsAndGoesWithTheRack() throws IOException {
        Path supply;
        try (Rack rack = rackOn(Via.SERIAL)) {
            supply = port(rack, "psu1");
            assertThat(askOnce(supply, ":VOLT 1.5\r\n*OPC?\r\n")).isEqualTo("1");
            assertThat(askOnce(supply, ":VOLT?\r\n")).isEqualTo("1.500");
            assertThat(askOnce(supply, ":VOLT 2\n:VOLT 3\r\n:VOLT?\r\n"))
                    .as("a bare line feed ends nothing")
                    .isEqualTo("1.500");
            assertThat(askOnce(port(rack, "daq1"), "unfinished\3*OPC?\n")).isEqualTo("1\r");
        }
        assertThat(supply.getParent()).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anUnpluggedSerialPortVanishesAndComesBack() throws IOException, InterruptedException {
        try (Rack rack = rackOn(Via.SERIAL)) {
            Path load = port(rack, "load1");
            rack.inject("drop-link load1 for 1 h");
            assertThat(Files.exists(load, LinkOption.NOFOLLOW_LINKS)).isFalse();
            rack.inject("clear load1");
            while (!Files.exists(load)) {
                Thread.sleep(10);
            }
            assertThat(askOnce(load, "*IDN?\r\n")).contains("DL3031A");
        }
    }

    @Test
    void aMessageWithNoEndOverrunsTheInputBuffer() throws IOException {
        try (Rack rack = rackOn(Via.TCP);
                Client client = new Client(rack, "load1")) {
            assertThat(client.ask("A".repeat(100_000) + "\nSYST:ERR?")).startsWith("-363");
        }
    }

    private static String hislip(int type, int parameter, String payload) {
        return "HS" + (char) type + "\0" + Client.words(parameter, 0, payload.length()) + payload;
    }

    /** The type, the parameter and the payload of the next message. */
    private static List<Object> next(Client client) throws IOException {
        int type = client.read(4).charAt(2);
        int parameter = client.word();
        client.word();
        return List.of(type, parameter, client.read(client.word()));
    }

    @Test
    void hislipSplitsRepliesNumbersThemAndForgetsThemOnAClear() throws IOException {
        try (Rack rack = rackOn(Via.HISLIP);
                Client data = new Client(rack, "load1");
                Client control = new Client(rack, "load1")) {
            assertThat(next(data.send(hislip(0, 0x01005858, "hislip0")))).containsExactly(1, 0x01000001, "");
            assertThat(next(control.send(hislip(17, 1, "")))).startsWith(18);
            assertThat(next(control.send(hislip(15, 0, Client.words(0, 16 + 5)))))
                    .startsWith(16);

            data.send(hislip(6, FIRST_ID, ":CU") + hislip(7, FIRST_ID + 2, "RR?"));
            assertThat(next(data)).containsExactly(6, FIRST_ID + 2, "0.000");
            assertThat(next(data)).containsExactly(7, FIRST_ID + 2, "000\n");

            rack.inject("late-reply load1 by 1 h");
            assertThat(next(data.send(hislip(7, FIRST_ID + 4, "*IDN?") + hislip(99, 0, ""))))
                    .startsWith(3);
            assertThat(next(control.send(hislip(19, 0, "")))).startsWith(23);
            assertThat(next(data.send(hislip(8, 0, "")))).startsWith(9);
            assertThat(next(data.send(hislip(7, FIRST_ID, "*OPC?\n")))).containsExactly(7, FIRST_ID, "1\n");

            assertThat(next(data.send("not a HiSLIP header"))).startsWith(2);
            assertThat(control.read(1)).as("both connections end").isEmpty();
        }
    }

    private static String call(Client client, int procedure, String arguments) throws IOException {
        String body = Client.words(7, 0, 2, 0x0607AF, 1, procedure, 0, 0, 0, 0) + arguments;
        client.send(Client.words(12)
                + body.substring(0, 12)
                + Client.words(0x80000000 | (body.length() - 12))
                + body.substring(12));
        String reply = client.read(client.word() & 0xFFFFFF);
        assertThat(reply).startsWith(Client.words(7, 1, 0, 0, 0, 0));
        return reply.substring(24);
    }

    @Test
    void vxi11ReadsInPiecesTimesOutAndCanHangOnAReadAfterASetting() throws IOException {
        try (Rack rack = rackOn(Via.VXI11);
                Client client = new Client(rack, "psu1")) {
            String query = Client.words(1, 0, 0, 8, 8) + ":VOLT?\r\n";
            assertThat(call(client, 10, Client.words(0, 0, 0, 5) + "inst9\0\0\0"))
                    .startsWith(Client.words(3));
            assertThat(call(client, 10, Client.words(0, 0, 0, 5) + "inst0\0\0\0"))
                    .isEqualTo(Client.words(0, 1, 0, 1024));
            assertThat(call(client, 11, query)).isEqualTo(Client.words(0, 8));
            assertThat(call(client, 12, Client.words(1, 4, 0, 0, 0, 0))).isEqualTo(Client.words(0, 1, 4) + "0.00");
            assertThat(call(client, 12, Client.words(1, 99, 0, 0, 128, 10)))
                    .isEqualTo(Client.words(0, 6, 2) + "0\n\0\0");
            assertThat(call(client, 12, Client.words(2, 99, 0, 0, 0, 0))).isEqualTo(Client.words(4, 0, 0));

            rack.inject("hang-on-read psu1");
            assertThat(call(client, 12, Client.words(1, 99, 10, 0, 0, 0))).isEqualTo(Client.words(15, 0, 0));
            assertThat(call(client, 11, query)).isEqualTo(Client.words(15, 0));
        }
    }

    @Test
    void aPrologixSharesItsBusAndDropsPlusSignsThatAreNotEscaped() throws IOException {
        try (Rack rack = rackOn(Via.PROLOGIX);
                Client client = new Client(rack, "psu1")) {
            assertThat(Client.address(rack, "load1")).matches("PRLGX-TCPIP::127.0.0.1::\\d+::2::INSTR");
            assertThat(client.ask("++addr 2\nCURR 1\nSYST:ERR?"))
                    .as("read-after-write is on at first")
                    .startsWith("-420");
            client.send("++auto 0\n++eos 3\n++addr 1\n");
            assertThat(client.ask("*IDN?\n++read eoi")).contains("DP832");
            assertThat(client.ask(":VOLT 0.1E\33+01\n:VOLT?\n++read eoi")).isEqualTo("1.000");
            assertThat(client.ask("*IDN?\n:SYST:ERR?\n++read eoi")).startsWith("-410");
            client.ask("BO+GUS\33+\n++spoll");
            assertThat(rack.ledger().rejected()).singleElement().asString().startsWith("psu1: BOGUS+ ->");
        }
    }

    @Test
    void theBenchFileSharesInstrumentsAndSkipsOutputsThatAreTooLow() {
        RackLayout strings = new RackLayout()
                .channels(3)
                .cells(List.of(Cell.of("liion", 2, 2)))
                .models(Role.LOAD, "rigol-dl3000", "none")
                .models(Role.CELL_TAPS, "keysight-34970a", "none", "none");
        try (Rack rack = new SimulatedRacks().start(strings)) {
            assertThat(rack.benchFile())
                    .containsPattern("  psu1: \\{driver: rigol-dp800, address: \"TCPIP::127.0.0.1::\\d+::SOCKET\"}")
                    .endsWith("""
                            channels:
                              A1: {supply: psu1/1, load: load1, thermometer: daq1/101, cell-taps: [daq1/102, daq1/103]}
                              A2: {supply: psu1/2, thermometer: daq1/104}
                              A3: {supply: psu2/1, load: load2, thermometer: daq1/105}
                            """);
        }
    }
}
