package org.cellbench.transport.serial.internal;

import gnu.io.PortInUseException;
import gnu.io.RXTXPort;
import gnu.io.SerialPort;
import gnu.io.UnsupportedCommOperationException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;

/** One open serial port. */
final class SerialLink implements Link {
    /** Reads wait in slices, so that a close never meets one under way, which can crash the native library. */
    private static final int SLICE_MILLIS = 100;
    /** Closing can hang for ever after a hardware error. */
    private static final long CLOSE_MILLIS = 500;

    private final RXTXPort port;
    private final ReentrantLock inUse = new ReentrantLock(true);
    private final AtomicBoolean closed = new AtomicBoolean();
    private int sliceMillis;

    private interface Use {
        int run() throws IOException;
    }

    private SerialLink(RXTXPort port) {
        this.port = port;
    }

    /** Opens by name: the library's own list leaves out pseudo-terminals and links, and probes every other port. */
    static synchronized SerialLink open(String name, LinkSettings.Serial line) throws IOException {
        RXTXPort port;
        try {
            port = new RXTXPort(name);
        } catch (PortInUseException e) {
            throw new IOException(
                    name + " is in use. Close the program that has it; if none does, delete the lock"
                            + " file /var/lock/LCK.." + name.substring(name.lastIndexOf('/') + 1)
                            + ", or get the right to write in that folder.",
                    e);
        }
        SerialLink link = new SerialLink(port);
        try {
            port.setSerialPortParams(line.baud(), line.dataBits(), line.stopBits(), parity(line.parity()));
            port.setFlowControlMode(flow(line.flow()));
            // Some instruments send nothing without DTR, and some adapters draw their power from both lines.
            port.setDTR(true);
            port.setRTS(true);
            return link;
        } catch (UnsupportedCommOperationException e) {
            link.close();
            throw new IOException(name + " cannot do " + line + ". Choose another `baud` or `framing`.", e);
        }
    }

    @Override
    public void write(byte[] message) throws IOException {
        use(() -> {
            port.getOutputStream().write(message);
            return message.length;
        });
    }

    @Override
    public int read(byte[] buffer, Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        int count;
        do {
            long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
            count = use(() -> readSlice(buffer, (int) Math.max(1, Math.min(SLICE_MILLIS, left))));
        } while (count == 0 && deadline - System.nanoTime() > 0);
        return count;
    }

    @Override
    public int discard() throws IOException {
        return use(() -> {
            int waiting = port.getInputStream().available();
            return waiting <= 0 ? 0 : readSlice(new byte[waiting], SLICE_MILLIS);
        });
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        Thread closer = new Thread(this::release, "serial close");
        closer.setDaemon(true);
        closer.start();
        try {
            closer.join(CLOSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void release() {
        inUse.lock();
        try {
            port.close();
        } finally {
            inUse.unlock();
        }
    }

    private int readSlice(byte[] buffer, int millis) throws IOException {
        if (millis != sliceMillis) {
            port.enableReceiveTimeout(millis);
            sliceMillis = millis;
        }
        return Math.max(0, port.getInputStream().read(buffer));
    }

    private int use(Use use) throws IOException {
        inUse.lock();
        try {
            if (closed.get()) {
                throw new IOException("The port is closed.");
            }
            return use.run();
        } finally {
            inUse.unlock();
        }
    }

    private static int parity(char letter) {
        return switch (letter) {
            case 'E' -> SerialPort.PARITY_EVEN;
            case 'O' -> SerialPort.PARITY_ODD;
            default -> SerialPort.PARITY_NONE;
        };
    }

    /** The library has no DTR/DSR handshake. DTR stays high, and drivers wait for a reply after each setting. */
    private static int flow(LinkSettings.Flow flow) {
        return switch (flow) {
            case XON_XOFF -> SerialPort.FLOWCONTROL_XONXOFF_IN | SerialPort.FLOWCONTROL_XONXOFF_OUT;
            case RTS_CTS -> SerialPort.FLOWCONTROL_RTSCTS_IN | SerialPort.FLOWCONTROL_RTSCTS_OUT;
            case NONE, DTR_DSR -> SerialPort.FLOWCONTROL_NONE;
        };
    }
}
