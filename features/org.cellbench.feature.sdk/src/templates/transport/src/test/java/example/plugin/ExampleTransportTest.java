package example.plugin;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.junit.jupiter.api.Test;

class ExampleTransportTest {
    private final ExampleTransport transport = new ExampleTransport();

    @Test
    void takesOnlyItsOwnAddresses() {
        assertFalse(transport.accepts(Address.parse("GPIB0::10::INSTR")));
        assertThrows(BadInputException.class, () -> transport.accepts(Address.parse("EXAMPLE::host")));
    }

    @Test
    void carriesAReplyAndThenTimesOut() throws IOException {
        try (var instrument = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
                Link link = transport.open(
                        Address.parse("EXAMPLE::127.0.0.1::" + instrument.getLocalPort()), LinkSettings.DEFAULT)) {
            assertEquals(0, link.discard());
            link.write("ping\n".getBytes(US_ASCII));
            var echo = new DatagramPacket(new byte[100], 100);
            instrument.setSoTimeout(20_000);
            instrument.receive(echo);
            instrument.send(echo);

            byte[] reply = new byte[100];
            assertEquals("ping\n", new String(reply, 0, link.read(reply, Duration.ofSeconds(20)), US_ASCII));
            assertEquals(0, link.read(reply, Duration.ofMillis(10)));
        }
    }
}
