package org.cellbench.simulator.internal.link;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pseudo-terminal in raw mode behind a symbolic link, which stands for one serial port. */
final class Pty implements Line {
    private static final double REPLUG_SECONDS = 0.05;
    private static final int READ_BYTES = 4096;

    private final Libc libc;
    private final Loop loop;
    private final Path link;
    private final BooleanSupplier plugged;
    private final Function<Line, Protocol> protocols;
    private final byte[] input = new byte[READ_BYTES];
    private volatile int master = -1;
    /** Held open, so that the terminal outlives its clients. */
    private int slave = -1;

    private @Nullable Protocol protocol;

    Pty(Libc libc, Loop loop, Path link, BooleanSupplier plugged, Function<Line, Protocol> protocols) {
        this.libc = libc;
        this.loop = loop;
        this.link = link;
        this.plugged = plugged;
        this.protocols = protocols;
    }

    void open() throws IOException {
        master = check(libc.open(Libc.MULTIPLEXER, Libc.OPEN_FLAGS));
        check(libc.grantpt(master));
        check(libc.unlockpt(master));
        String device;
        synchronized (Pty.class) {
            // ptsname answers in a buffer that all threads share.
            device = libc.ptsname(master);
        }
        slave = check(libc.open(device, Libc.OPEN_FLAGS));
        byte[] termios = new byte[Libc.TERMIOS_BYTES];
        check(libc.tcgetattr(slave, termios));
        libc.cfmakeraw(termios);
        check(libc.tcsetattr(slave, Libc.TCSANOW, termios));
        Files.createSymbolicLink(link, Path.of(device));
        protocol = protocols.apply(this);
    }

    private static int check(int result) throws IOException {
        if (result < 0) {
            throw new IOException("no pseudo-terminal could be opened (error " + Native.getLastError() + ")");
        }
        return result;
    }

    /** Negative while it is unplugged. Any thread may ask. */
    int file() {
        return master;
    }

    void read(double since) {
        Protocol current = protocol;
        int count = current == null
                ? 0
                : libc.read(master, input, new NativeLong(input.length)).intValue();
        if (current != null && count > 0) {
            // A real port forgets a client's exclusive hold at its last close, which this one never sees.
            libc.ioctl(slave, new NativeLong(Libc.TIOCNXCL));
            current.receive(new String(input, 0, count, StandardCharsets.ISO_8859_1), since);
        }
    }

    /** What does not fit into the terminal's buffer is lost, as on a serial line that nobody reads. */
    @Override
    public void send(String bytes) {
        if (protocol != null) {
            libc.write(master, bytes.getBytes(StandardCharsets.ISO_8859_1), new NativeLong(bytes.length()));
        }
    }

    @Override
    public void hangUp() {
        if (protocol != null) {
            close();
            replugLater();
        }
    }

    private void replugLater() {
        loop.at(loop.now() + REPLUG_SECONDS, () -> {
            try {
                if (plugged.getAsBoolean()) {
                    open();
                } else {
                    replugLater();
                }
            } catch (IOException e) {
                close();
                throw new UncheckedIOException(e);
            }
        });
    }

    void close() {
        Protocol ending = protocol;
        protocol = null;
        if (ending != null) {
            ending.closed();
        }
        IntStream.of(master, slave).filter(file -> file >= 0).forEach(libc::close);
        master = -1;
        slave = -1;
        try {
            Files.deleteIfExists(link);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
