package org.cellbench.simulator.internal.rack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.instrument.simulation.Rack;

/** A plain socket to one of a rack's instruments. A string holds one byte a character. */
final class Client implements AutoCloseable {
    private static final Pattern PORT = Pattern.compile("(?:,|\\.1::)(\\d+)::");
    private static final int PATIENCE_MILLIS = 60_000;

    private final Socket socket;

    Client(Rack rack, String instrument) throws IOException {
        Matcher port = PORT.matcher(address(rack, instrument));
        assertThat(port.find()).isTrue();
        socket = new Socket(InetAddress.getByName("127.0.0.1"), Integer.parseInt(port.group(1)));
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.setTcpNoDelay(true);
    }

    static String address(Rack rack, String instrument) {
        return rack.instruments().stream()
                .filter(each -> each.name().equals(instrument))
                .findFirst()
                .orElseThrow()
                .address();
    }

    static String words(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        return StandardCharsets.ISO_8859_1.decode(bytes).toString();
    }

    Client send(String bytes) throws IOException {
        socket.getOutputStream().write(bytes.getBytes(StandardCharsets.ISO_8859_1));
        return this;
    }

    String read(int count) throws IOException {
        return new String(socket.getInputStream().readNBytes(count), StandardCharsets.ISO_8859_1);
    }

    int word() throws IOException {
        return new DataInputStream(socket.getInputStream()).readInt();
    }

    String line() throws IOException {
        return line(socket.getInputStream());
    }

    /** Up to a line feed, which is left out. */
    static String line(InputStream input) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = input.read(); c != '\n'; c = input.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            line.append((char) c);
        }
        return line.toString();
    }

    String ask(String query) throws IOException {
        return send(query + "\n").line();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
