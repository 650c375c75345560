package org.cellbench.tests.transports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.tests.TestRack;
import org.cellbench.transport.serial.internal.SerialTransport;
import org.cellbench.transport.tcp.internal.SocketTransport;
import org.cellbench.transport.visa.internal.lan.HislipTransport;
import org.cellbench.transport.visa.internal.lan.Vxi11Transport;
import org.cellbench.transport.visa.internal.library.LibraryTransport;
import org.cellbench.transport.visa.internal.prologix.PrologixTransport;
import org.cellbench.transport.visa.internal.usbtmc.UsbtmcTransport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The links that carry whole messages, against the rack and against servers that misbehave. */
class LinksTest {
    private static final LinkSettings PATIENT = LinkSettings.DEFAULT.with("timeout", "20 s");
    private static final Duration BRIEF = Duration.ofMillis(150);

    @TempDir
    static Path libraries;

    private static LibraryTransport vendor;
    private static String libc;

    @TempDir
    Path folder;

    private final PrologixTransport prologix = new PrologixTransport();

    enum Way {
        VXI11,
        HISLIP,
        PROLOGIX,
        PROLOGIX_SERIAL,
        VENDOR_GPIB,
        VENDOR_USB,
        USBTMC
    }

    @BeforeAll
    static void compileStandIns() {
        vendor = new LibraryTransport(
                Optional.of(StandIns.compile("visa", libraries).toString()));
        libc = StandIns.compile("usbtmc", libraries).toString();
    }

    @BeforeEach
    void addCarriers() {
        prologix.addCarrier(new SocketTransport());
        prologix.addCarrier(new SerialTransport());
    }

    @ParameterizedTest
    @EnumSource
    void carriesSettingsAndRepliesOfAnyLength(Way way) throws IOException {
        try (TestRack rack = rack(way);
                Link link = open(way, rack, "psu1")) {
            send(link, " ".repeat(3000) + ":SOUR1:VOLT +1.25E+00");

            assertThat(ask(link, ":SOUR1:VOLT?")).isEqualTo("1.250");
            // HiSLIP's message ids wrap after 128 messages.
            for (int i = 0; i < 140; i++) {
                assertThat(ask(link, "*IDN?")).startsWith("RIGOL TECHNOLOGIES,DP832");
            }
            assertThat(rack.ledger().rejected()).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMissingOrCutReplyTimesOutAndTheLinkGoesOn(Way way) throws IOException {
        try (TestRack rack = rack(way);
                Link link = open(way, rack, "psu1")) {
            rack.inject("no-reply psu1");
            send(link, "*IDN?");
            assertThat(link.read(new byte[100], BRIEF)).isZero();
            link.clear();

            rack.inject("cut-reply psu1");
            send(link, "*IDN?");
            assertThat(read(link, PATIENT.timeout()) + read(link, BRIEF))
                    .startsWith("RIGOL")
                    .doesNotContain("\n");
            link.clear();

            assertThat(ask(link, ":SOUR1:VOLT?")).isEqualTo("0.000");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"VXI11", "HISLIP", "PROLOGIX", "PROLOGIX_SERIAL"})
    void aDeviceClearCancelsALateReply(Way way) throws IOException {
        try (TestRack rack = rack(way);
                Link link = open(way, rack, "psu1")) {
            rack.inject("late-reply psu1 by 10 min");
            send(link, "*IDN?");
            assertThat(read(link, BRIEF)).isEmpty();

            link.clear();

            assertThat(ask(link, ":SOUR1:VOLT?")).isEqualTo("0.000");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLostLinkIsAnErrorAndClosingTwiceIsHarmless(Way way) throws IOException {
        Link link;
        try (TestRack rack = rack(way)) {
            link = open(way, rack, "psu1");
            assertThat(ask(link, "*IDN?")).contains("DP832");
        }
        assertThatThrownBy(() -> ask(link, "*IDN?")).isInstanceOf(IOException.class);
        link.close();
        link.close();
        assertThatThrownBy(() -> send(link, "*IDN?")).isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"PROLOGIX", "PROLOGIX_SERIAL"})
    void oneInstrumentsUnreadReplyNeverReachesItsNeighbourOnTheBus(Way way) throws IOException {
        try (TestRack rack = rack(way);
                Link load = open(way, rack, "load1")) {
            assertThat(prologix.medium(Address.parse(rack.address("psu1"))))
                    .isEqualTo(prologix.medium(Address.parse(rack.address("load1"))));
            try (Link supply = open(way, rack, "psu1")) {
                send(supply, "*IDN?");
                assertThat(supply.read(new byte[3], PATIENT.timeout())).isPositive();
                load.write("*IDN?\n".getBytes(StandardCharsets.US_ASCII));
                assertThat(line(load)).startsWith("RIGOL TECHNOLOGIES,DL3031A");
            }
            assertThat(ask(load, "*IDN?")).as("after its neighbour has left").contains("DL3031A");
        }
    }

    @Test
    void anAdapterThatAnotherClientTookOverIsDialledAgain() throws IOException {
        try (TestRack rack = rack(Way.PROLOGIX);
                Link old = open(Way.PROLOGIX, rack, "psu1");
                Socket other = new Socket("127.0.0.1", Integer.parseInt(StandIns.port(rack.address("psu1"))))) {
            other.getOutputStream().write("++ver\n".getBytes(StandardCharsets.US_ASCII));
            assertThat(other.getInputStream().read()).isEqualTo('P');

            try (Link load = open(Way.PROLOGIX, rack, "load1")) {
                assertThat(ask(load, "*IDN?")).contains("DL3031A");
                assertThatThrownBy(() -> send(old, "*IDN?")).hasMessageContaining("was lost");
            }
        }
    }

    @Test
    void thePortmapperFindsTheCoreChannelAndAWrongDeviceIsNamed() throws IOException {
        try (TestRack rack = TestRack.start(folder, layout(Via.VXI11).portmapper(0))) {
            Transport transport = new Vxi11Transport(rack.rack().portmapper().orElseThrow());
            try (Link link = transport.open(Address.parse("TCPIP::127.0.0.1::INSTR"), PATIENT)) {
                assertThat(ask(link, "*IDN?")).contains("DP832");
            }
            assertThatThrownBy(() -> transport.open(Address.parse("TCPIP::127.0.0.1::gpib0,9::INSTR"), PATIENT))
                    .hasMessageContaining("no device `gpib0,9`");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TCPIP::127.0.0.1,PORT::INSTR | 485454502f312e31203430300d0a0d0a | does not speak VXI-11",
                "TCPIP::127.0.0.1,PORT::INSTR | 800000080000000100000001 | does not speak VXI-11",
                "TCPIP::127.0.0.1,PORT::INSTR | 8000001400000001000000010000000000000000 7fffffff | does not speak VXI-11",
                "TCPIP::127.0.0.1,PORT::INSTR | 80000040 | stopped answering",
                "TCPIP::127.0.0.1::hislip0,PORT | 485454502f312e31203430300d0a0d0a | does not speak HiSLIP",
                "TCPIP::127.0.0.1::hislip0,PORT | 48530100000000007fffffffffffffff | more than 1 MiB",
                "TCPIP::127.0.0.1::hislip0,PORT | 48530204000000000000000000000000 | too many clients",
                "PRLGX-TCPIP::127.0.0.1::PORT::5 | 48656c6c6f0a | No Prologix adapter answers"
            })
    void aServerThatSpeaksSomethingElseIsRefusedInPlainWords(String form, String hex, String words) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Void> serving = CompletableFuture.runAsync(() -> {
                try (Socket client = server.accept()) {
                    client.getOutputStream().write(HexFormat.of().parseHex(hex.replace(" ", "")));
                    client.getInputStream().readAllBytes();
                } catch (IOException reset) {
                    // The client may close with some of the reply unread.
                }
            });
            Address address = Address.parse(form.replace("PORT", String.valueOf(server.getLocalPort())));

            assertThatThrownBy(() -> transportOf(address).open(address, LinkSettings.DEFAULT.with("timeout", "0.5 s")))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining(words);
            assertThat(serving).as("the connection is closed").succeedsWithin(PATIENT.timeout());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TCPIP::scope::5025::INSTR | TCPIP::scope::5025::SOCKET",
                "TCPIP::scope,0::INSTR | a port from 1 to 65535",
                "TCPIP::scope::hislip0,x::INSTR | a port from 1 to 65535",
                "TCPIP::scope::inst0::more::INSTR | too many parts",
                "GPIB0::31::INSTR | a GPIB address from 0 to 30",
                "USB0::1AB1::0x0E11::A1::INSTR | a vendor id",
                "USB0::0x1AB1::INSTR | too few parts",
                "PRLGX-TCPIP::adapter::INSTR | too few parts",
                "PRLGX-TCPIP::adapter::1234::INSTR | a GPIB address from 0 to 30",
                "PRLGX-ASRL/dev/ttyUSB0::INSTR | too few parts"
            })
    void aMalformedAddressIsBadInput(String address, String words) {
        assertThatThrownBy(() -> transportOf(Address.parse(address)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void usbInstrumentsAreFoundInSysfsAndWhatIsWrongIsSaid() throws IOException {
        StandIns.plugIn(folder, 0, "DL3A1", "no access");
        StandIns.plugIn(folder, 1, "DL3A2", "no access");
        Transport usb = new UsbtmcTransport(new LibraryTransport(Optional.of("/no/such/libvisa.so")), folder, libc);

        assertThat(usb.discover())
                .extracting(Address::text)
                .containsExactly("USB0::0x1AB1::0x0E11::DL3A1::INSTR", "USB0::0x1AB1::0x0E11::DL3A2::INSTR");
        assertThatThrownBy(() -> usb.open(Address.parse("USB::6833::3601::dl3a2"), PATIENT))
                .hasMessageContainingAll("usbtmc1", "udev rule");
        assertThatThrownBy(() -> usb.open(Address.parse("USB::6833::3601::?*"), PATIENT))
                .hasMessageContainingAll("Several", "DL3A1", "DL3A2");
        assertThatThrownBy(() -> usb.open(Address.parse("USB::6833::3601::other"), PATIENT))
                .hasMessageContaining("/no/such/libvisa.so, which does not load");
    }

    @Test
    void theVendorsLibraryListsItsInstrumentsAndItsErrorsArePutIntoWords() {
        assertThat(vendor.discover()).extracting(Address::text).containsExactly("GPIB0::10::INSTR", "GPIB0::5::INSTR");
        assertThatThrownBy(() -> vendor.open(Address.parse("GPIB::10"), PATIENT))
                .hasMessageContaining("does not find it");
        assertThatThrownBy(() -> vendor.open(Address.parse("VXI0::1"), PATIENT))
                .hasMessageContaining("BFFF0000 (Unknown system error)");
    }

    private TestRack rack(Way way) {
        return TestRack.start(folder, layout(way.compareTo(Way.VENDOR_GPIB) < 0 ? Via.valueOf(way.name()) : Via.TCP));
    }

    private static RackLayout layout(Via via) {
        return new RackLayout()
                .channels(1)
                .timing(Timing.INSTANT)
                .models(Role.THERMOMETER, RackLayout.NONE)
                .transports(via);
    }

    private Link open(Way way, TestRack rack, String instrument) throws IOException {
        String served = rack.address(instrument);
        if (way == Way.USBTMC) {
            StandIns.plugIn(folder, 3, "DP8C1", StandIns.port(served));
        }
        Address address = Address.parse(
                switch (way) {
                    case VENDOR_GPIB -> "gpib" + StandIns.port(served) + "::5";
                    case VENDOR_USB -> "USB::0x1AB1::0x0E11::" + StandIns.port(served) + "::INSTR";
                    case USBTMC -> "USB0::0x1ab1::3601::DP8C1::0::INSTR";
                    default -> served;
                });
        return transportOf(address).open(address, PATIENT);
    }

    private Transport transportOf(Address address) {
        return Stream.of(
                        new Vxi11Transport(),
                        new HislipTransport(),
                        prologix,
                        vendor,
                        new UsbtmcTransport(vendor, folder, libc))
                .filter(transport -> transport.accepts(address))
                .max(Comparator.comparingInt(Transport::rank))
                .orElseThrow();
    }

    private static void send(Link link, String command) throws IOException {
        link.discard();
        link.write((command + "\n").getBytes(StandardCharsets.US_ASCII));
    }

    private static String ask(Link link, String query) throws IOException {
        send(link, query);
        return line(link);
    }

    private static String line(Link link) throws IOException {
        String reply = "";
        while (!reply.endsWith("\n")) {
            String more = read(link, PATIENT.timeout());
            assertThat(more).as("what follows `%s`", reply).isNotEmpty();
            reply += more;
        }
        return reply.strip();
    }

    private static String read(Link link, Duration timeout) throws IOException {
        byte[] buffer = new byte[32];
        return new String(buffer, 0, link.read(buffer, timeout), StandardCharsets.ISO_8859_1);
    }
}
