package org.cellbench.transport.visa.internal.usbtmc;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.ptr.ByteByReference;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.cellbench.transport.visa.internal.MessageLink;

/** An open {@code /dev/usbtmcN}. One write is one message, and each read asks the instrument for a reply. */
final class UsbtmcLink extends MessageLink {
    // As on x86, ARM and RISC-V.
    private static final int READ_WRITE_CLOSE_ON_EXEC = 0x80002;
    private static final NativeLong CLEAR = new NativeLong(0x5B02);
    private static final NativeLong SET_TIMEOUT = new NativeLong(0x40045B0A);
    private static final NativeLong AUTO_ABORT = new NativeLong(0x40015B19);
    private static final int NO_SUCH_FILE = 2;
    private static final int INTERRUPTED = 4;
    private static final int NO_ACCESS = 13;
    private static final int NO_DEVICE = 19;
    private static final int SHUT_DOWN = 108;
    private static final int TIMED_OUT = 110;

    /** The driver refuses a shorter one. */
    private static final int SHORTEST_TIMEOUT = 100;

    private final Libc libc;
    private final Path path;
    private final int file;
    private final int usualTimeout;
    private final byte[] piece = new byte[PIECE_BYTES];

    UsbtmcLink(Libc libc, Path path, int timeoutMillis) throws IOException {
        this.libc = libc;
        this.path = path;
        this.usualTimeout = timeoutMillis;
        this.file = libc.open(path.toString(), READ_WRITE_CLOSE_ON_EXEC);
        if (file < 0) {
            throw failure(Native.getLastError());
        }
        // Without this, the reply to a read that timed out would come as the reply to the next.
        libc.ioctl(file, AUTO_ABORT, new ByteByReference((byte) 1));
    }

    @Override
    protected void send(byte[] message) throws IOException {
        allow(usualTimeout);
        long written = libc.write(file, message, new NativeLong(message.length)).longValue();
        if (written != message.length) {
            throw failure(written < 0 ? Native.getLastError() : TIMED_OUT);
        }
    }

    @Override
    protected byte[] fetch(int timeoutMillis) throws IOException {
        allow(timeoutMillis);
        int count = libc.read(file, piece, new NativeLong(piece.length)).intValue();
        int error = Native.getLastError();
        if (count < 0 && error != TIMED_OUT && error != INTERRUPTED) {
            throw failure(error);
        }
        return Arrays.copyOf(piece, Math.max(0, count));
    }

    /** Not every instrument has a clear. One that is gone shows itself at the next write. */
    @Override
    protected void clearDevice() {
        libc.ioctl(file, CLEAR);
    }

    @Override
    protected void release() {
        libc.close(file);
    }

    /** A kernel before 4.20 refuses this, and always waits 5 s. */
    private void allow(int timeoutMillis) {
        libc.ioctl(file, SET_TIMEOUT, new IntByReference(Math.max(SHORTEST_TIMEOUT, timeoutMillis)));
    }

    private IOException failure(int error) {
        return new IOException(
                switch (error) {
                    case NO_ACCESS ->
                        "You may not open " + path + ". Add the udev rule KERNEL==\"usbtmc[0-9]*\", GROUP=\"dialout\","
                                + " MODE=\"0660\", join that group, and plug the instrument in again.";
                    case NO_SUCH_FILE, NO_DEVICE, SHUT_DOWN -> path + " is gone. Check the USB cable.";
                    case TIMED_OUT -> "It takes no commands. Switch it off and on.";
                    default -> path + " failed with system error " + error + ". Plug the instrument in again.";
                });
    }
}
