package org.cellbench.transport.tcp.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import org.cellbench.instrument.link.Link;

/** A plain stream of bytes over TCP. */
final class SocketLink implements Link {
    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;

    SocketLink(Socket socket) throws IOException {
        this.socket = socket;
        this.in = socket.getInputStream();
        this.out = socket.getOutputStream();
    }

    @Override
    public void write(byte[] message) throws IOException {
        out.write(message);
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        // To a socket, 0 means for ever.
        socket.setSoTimeout((int) Math.max(1, timeout.toMillis()));
        try {
            int count = in.read(buffer);
            if (count < 0) {
                throw new EOFException("The instrument closed the connection.");
            }
            return count;
        } catch (SocketTimeoutException e) {
            return 0;
        }
    }

    @Override
    public int discard() throws IOException {
        int waiting = in.available();
        return waiting == 0 ? 0 : in.readNBytes(waiting).length;
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // The socket is released all the same.
        }
    }
}
