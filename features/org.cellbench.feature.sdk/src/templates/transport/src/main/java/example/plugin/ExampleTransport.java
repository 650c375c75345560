package example.plugin;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.osgi.service.component.annotations.Component;

/** Opens {@code EXAMPLE::host::port}, and sends each message as one datagram. */
@Component
public final class ExampleTransport implements Transport {
    @Override
    public String description() {
        return "example-id (EXAMPLE::host::port)";
    }

    @Override
    public boolean accepts(Address address) {
        if (!address.scheme().equals("EXAMPLE")) {
            return false;
        }
        List<String> parts = address.parts();
        if (parts.size() != 2 || !parts.get(1).matches("\\d{1,5}") || Integer.parseInt(parts.get(1)) > 65_535) {
            throw new BadInputException("`" + address + "` needs a host and a port, as in EXAMPLE::192.0.2.5::18190.");
        }
        return true;
    }

    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        var peer = new InetSocketAddress(address.parts().get(0), Integer.parseInt(address.parts().get(1)));
        if (peer.isUnresolved()) {
            throw new IOException("The name " + peer.getHostString() + " is unknown. Give the IP address.");
        }
        return new Datagrams(DatagramChannel.open().connect(peer));
    }

    private static final class Datagrams implements Link {
        private static final int LONGEST = 65_536;
        private static final int MOST_DISCARDED = 100;

        private final DatagramChannel channel;
        private final ByteBuffer unread = ByteBuffer.allocate(LONGEST).limit(0);

        Datagrams(DatagramChannel channel) {
            this.channel = channel;
        }

        @Override
        public void write(byte[] message) throws IOException {
            channel.write(ByteBuffer.wrap(message));
        }

        @Override
        public int read(byte[] buffer, Duration timeout) throws IOException {
            if (!unread.hasRemaining()) {
                var packet = new DatagramPacket(unread.array(), LONGEST);
                channel.socket().setSoTimeout((int) Math.max(1, timeout.toMillis()));
                try {
                    channel.socket().receive(packet);
                } catch (SocketTimeoutException nothingCame) {
                    return 0;
                }
                unread.clear().limit(packet.getLength());
            }
            int count = Math.min(buffer.length, unread.remaining());
            unread.get(buffer, 0, count);
            return count;
        }

        @Override
        public int discard() throws IOException {
            int dropped = unread.remaining();
            channel.configureBlocking(false);
            for (int i = 0; i < MOST_DISCARDED && channel.read(unread.clear()) > 0; i++) {
                dropped += unread.position();
            }
            channel.configureBlocking(true);
            unread.limit(0);
            return dropped;
        }

        @Override
        public void close() {
            channel.socket().close();
        }
    }
}
