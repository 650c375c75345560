package org.cellbench.simulator.internal.link;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A rack's pseudo-terminals, and the one thread that waits for their input, which Java's selector cannot do. */
final class SerialPorts {
    private final Loop loop;
    private final Libc libc;
    private final Path folder;
    private final List<Pty> ptys = new ArrayList<>();
    private final Thread thread = new Thread(this::watch, "rack-serial");
    private volatile boolean stopped;

    SerialPorts(Loop loop) throws IOException {
        if (Platform.isWindows()) {
            throw new IOException("Windows has no pseudo-terminals");
        }
        this.loop = loop;
        libc = Native.load(Platform.C_LIBRARY_NAME, Libc.class);
        folder = Files.createTempDirectory("rack");
        thread.setDaemon(true);
    }

    /** Opens one, and returns the link to it. Lock files go by the link's name alone, so that is unique too. */
    Path add(String name, BooleanSupplier plugged, Function<Line, Protocol> protocols) throws IOException {
        String unique = Integer.toHexString(folder.hashCode());
        Path link = folder.resolve("tty-" + unique + "-" + name);
        Pty pty = new Pty(libc, loop, link, plugged, protocols);
        ptys.add(pty);
        pty.open();
        return link;
    }

    void start() {
        thread.start();
    }

    private void watch() {
        try (Memory files = new Memory((long) Libc.POLLFD_BYTES * ptys.size())) {
            double previousLook = 0;
            while (!stopped) {
                double look = loop.now();
                List<Pty> ready = poll(files);
                double since = previousLook;
                if (!ready.isEmpty()) {
                    loop.run(() -> ready.forEach(pty -> loop.survive(() -> pty.read(since))));
                }
                previousLook = look;
            }
        }
    }

    private List<Pty> poll(Memory files) {
        ByteBuffer entries = files.getByteBuffer(0, files.size());
        ptys.forEach(pty -> entries.putInt(pty.file()).putShort(Libc.POLLIN).putShort((short) 0));
        if (libc.poll(files, new NativeLong(ptys.size()), (int) loop.longestWaitMillis()) <= 0) {
            return List.of();
        }
        return IntStream.range(0, ptys.size())
                .filter(i -> (entries.getShort((i + 1) * Libc.POLLFD_BYTES - Short.BYTES) & Libc.POLLIN) != 0)
                .mapToObj(ptys::get)
                .toList();
    }

    /** Ends the thread, which needs the loop until then. */
    void stop() {
        stopped = true;
        Loop.awaitEnd(thread);
    }

    /** Call it once the loop has ended. */
    void close() throws IOException {
        ptys.forEach(Pty::close);
        Files.deleteIfExists(folder);
    }
}
