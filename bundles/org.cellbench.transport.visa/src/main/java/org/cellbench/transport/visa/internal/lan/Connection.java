package org.cellbench.transport.visa.internal.lan;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.cellbench.transport.visa.internal.MessageLink;

/** A TCP connection on which every read has a deadline, as a time of {@link System#nanoTime}. */
final class Connection implements AutoCloseable {
    /** What the network and a slow network card may add to a timeout. It allows for one lost packet. */
    static final int GRACE_MILLIS = 1500;

    private final Socket socket;
    private final InputStream in;

    private Connection(Socket socket) throws IOException {
        this.socket = socket;
        this.in = new BufferedInputStream(socket.getInputStream());
    }

    /** {@code ifRefused} says what to try when nothing listens on the port. */
    static Connection open(String host, int port, int timeoutMillis, String ifRefused) throws IOException {
        Socket socket = new Socket();
        try {
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            socket.connect(new InetSocketAddress(host, port), Math.max(GRACE_MILLIS, timeoutMillis));
            return new Connection(socket);
        } catch (IOException e) {
            socket.close();
            throw new IOException(
                    e instanceof ConnectException
                            ? "Nothing listens on port " + port + ". " + ifRefused
                            : explain(e, host),
                    e);
        }
    }

    static long deadline(long millis) {
        return System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    }

    void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    boolean hasArrived() throws IOException {
        return in.available() > 0;
    }

    /** Whether anything arrives in time. It is left to be read. */
    boolean await(long deadline) throws IOException {
        in.mark(1);
        boolean arrived = readSome(new byte[1], 0, deadline) > 0;
        in.reset();
        return arrived;
    }

    /** Exactly {@code count} bytes. After a failure the stream is out of step and must be closed. */
    ByteBuffer read(int count, long deadline) throws IOException {
        byte[] bytes = new byte[count];
        for (int filled = 0; filled < count; ) {
            int more = readSome(bytes, filled, deadline);
            if (more == 0) {
                throw new SocketTimeoutException(
                        "The instrument stopped answering. Check its cable, or switch it off and on.");
            }
            filled += more;
        }
        return ByteBuffer.wrap(bytes);
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // The socket is released all the same.
        }
    }

    private int readSome(byte[] bytes, int from, long deadline) throws IOException {
        long left = deadline - System.nanoTime();
        if (left <= 0 && !hasArrived()) {
            return 0;
        }
        socket.setSoTimeout(MessageLink.millis(Duration.ofNanos(left)));
        try {
            int count = in.read(bytes, from, bytes.length - from);
            if (count < 0) {
                throw new EOFException("The instrument closed the connection.");
            }
            return count;
        } catch (SocketTimeoutException e) {
            return 0;
        }
    }

    private static String explain(IOException cause, String host) {
        if (cause instanceof UnknownHostException) {
            return "The name " + host + " is unknown. Correct it, or give the instrument's IP address.";
        }
        return host
                + (cause instanceof SocketTimeoutException
                        ? " is silent"
                        : " cannot be reached (" + cause.getMessage() + ")")
                + ". Check that the instrument is on, its cable, and its IP address.";
    }
}
