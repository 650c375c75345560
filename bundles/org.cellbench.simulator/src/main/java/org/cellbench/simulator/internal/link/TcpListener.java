package org.cellbench.simulator.internal.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A TCP port on the loopback address. */
final class TcpListener {
    static final String HOST = "127.0.0.1";
    private static final int MOST_CONNECTIONS = 1024;
    /** A client that sends queries and reads none of this many bytes is cut off. */
    private static final int MOST_UNSENT = 1 << 20;

    private static final int READ_BYTES = 4096;

    private final Loop loop;
    private final ServerSocketChannel server;
    private final BooleanSupplier reachable;
    private final Function<Line, Protocol> protocols;
    private final ByteBuffer input = ByteBuffer.allocate(READ_BYTES);
    private int connections;

    /** Port 0 takes a free one. While it is not {@code reachable}, it resets new connections. */
    TcpListener(Loop loop, int port, BooleanSupplier reachable, Function<Line, Protocol> protocols) throws IOException {
        this.loop = loop;
        this.reachable = reachable;
        this.protocols = protocols;
        server = ServerSocketChannel.open(StandardProtocolFamily.INET);
        loop.register(server, SelectionKey.OP_ACCEPT, this::accept);
        server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
    }

    int port() {
        return server.socket().getLocalPort();
    }

    private void accept() {
        try {
            SocketChannel channel = server.accept();
            if (channel == null) {
                return;
            } else if (connections == MOST_CONNECTIONS || !reachable.getAsBoolean()) {
                channel.setOption(StandardSocketOptions.SO_LINGER, 0).close();
                return;
            }
            new Connection(channel.setOption(StandardSocketOptions.TCP_NODELAY, true)).open();
        } catch (IOException e) {
            // The client left before it was accepted, or no file can be opened now. It may try again.
            return;
        }
    }

    private final class Connection implements Line {
        private final SocketChannel channel;
        private final SelectionKey key;
        private final Deque<ByteBuffer> unsent = new ArrayDeque<>();
        private @Nullable Protocol protocol;
        private int unsentBytes;
        /** The first bytes may have come before the connection was accepted. */
        private double waitingSince = loop.earliestArrival();

        Connection(SocketChannel channel) throws IOException {
            this.channel = channel;
            key = loop.register(channel, SelectionKey.OP_READ, this::ready);
        }

        void open() {
            connections++;
            protocol = protocols.apply(this);
        }

        private void ready() {
            try {
                flush();
                int count = channel.read(input.clear());
                if (count < 0) {
                    hangUp();
                } else if (count > 0 && protocol != null) {
                    double since = Math.min(waitingSince, loop.earliestArrival());
                    waitingSince = Double.POSITIVE_INFINITY;
                    protocol.receive(new String(input.array(), 0, count, StandardCharsets.ISO_8859_1), since);
                }
            } catch (IOException e) {
                hangUp();
            }
        }

        @Override
        public void send(String bytes) {
            unsent.add(Packet.buffer(bytes));
            unsentBytes += bytes.length();
            try {
                flush();
            } catch (IOException e) {
                hangUp();
            }
        }

        private void flush() throws IOException {
            while (!unsent.isEmpty()) {
                unsentBytes -= channel.write(unsent.element());
                if (unsent.element().hasRemaining()) {
                    break;
                }
                unsent.remove();
            }
            if (unsentBytes > MOST_UNSENT) {
                throw new IOException("The client does not read");
            } else if (key.isValid()) {
                key.interestOps(SelectionKey.OP_READ | (unsent.isEmpty() ? 0 : SelectionKey.OP_WRITE));
            }
        }

        @Override
        public void hangUp() {
            Protocol ending = protocol;
            if (ending == null) {
                return;
            }
            protocol = null;
            connections--;
            ending.closed();
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
