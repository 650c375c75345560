package org.cellbench.transport.visa.internal.prologix;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.cellbench.instrument.link.Link;
import org.cellbench.transport.visa.internal.MessageLink;

/**
 * One Prologix controller, shared by the instruments on its bus. What it passes on does not say which instrument it
 * came from. So after a reply that was late or unfinished, all is dropped up to the adapter's answer to {@code ++ver}
 * before anything else is sent.
 */
final class Adapter {
    private static final byte ESCAPE = 27;
    private static final int LONGEST_READ_MILLIS = 3000;
    private static final int READ_STEP_MILLIS = 100;
    private static final int VERSION_MILLIS = 1500;
    private static final int LONGEST_VERSION = 200;
    private static final Pattern VERSION = Pattern.compile("(?i)(prologix|ar488|gpib)[^\\n]*\\n\\z");

    /**
     * The first line is said twice, since it may complete one that a killed program left. It stops the adapter from
     * writing each change of address to an EEPROM, which would wear out within days.
     */
    private static final String SET_UP =
            "++savecfg 0\n++savecfg 0\n++mode 1\n++auto 0\n++eoi 1\n++eos 3\n++eot_enable 0\n";

    private final Link carrier;
    private final AtomicInteger users = new AtomicInteger();
    private volatile boolean closed;
    private boolean setUp;
    private String addressed = "";
    private int readMillis;
    private boolean replyOpen;
    private long listeningUntil = System.nanoTime();

    private interface Exchange {
        int run() throws IOException;
    }

    Adapter(Link carrier) {
        this.carrier = carrier;
    }

    boolean isClosed() {
        return closed;
    }

    /** Proves that the adapter still answers, so that a connection which died silently is not shared for ever. */
    synchronized void join() throws IOException {
        exchange(() -> {
            if (!setUp) {
                command(SET_UP);
                setUp = true;
            }
            settle();
            return users.incrementAndGet();
        });
    }

    /** Does not wait for an exchange under way. */
    void leave() {
        if (users.decrementAndGet() == 0) {
            close();
        }
    }

    synchronized void write(String gpib, byte[] message) throws IOException {
        exchange(() -> {
            if (replyOpen) {
                settle();
            }
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            line.writeBytes(addressing(gpib).getBytes(StandardCharsets.US_ASCII));
            for (byte next : message) {
                if (next == '\r' || next == '\n' || next == '+' || next == ESCAPE) {
                    line.write(ESCAPE);
                }
                line.write(next);
            }
            line.write('\n');
            carrier.write(line.toByteArray());
            return message.length;
        });
    }

    /** May return 0 before the timeout, since the adapter listens for 3 s at most. */
    synchronized int read(String gpib, byte[] buffer, Duration timeout) throws IOException {
        return exchange(() -> {
            if (replyOpen && !gpib.equals(addressed)) {
                settle();
            }
            if (!replyOpen || listeningUntil - System.nanoTime() <= 0) {
                listen(gpib, timeout);
            }
            long left = Math.min(timeout.toNanos(), listeningUntil - System.nanoTime());
            int count = carrier.read(buffer, Duration.ofNanos(Math.max(1, left)));
            if (count > 0) {
                replyOpen = buffer[count - 1] != '\n';
                // The adapter's timeout is between two bytes.
                listeningUntil = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(readMillis);
            }
            return count;
        });
    }

    synchronized int discard() throws IOException {
        return exchange(carrier::discard);
    }

    synchronized void clear(String gpib) throws IOException {
        exchange(() -> {
            settle();
            command(addressing(gpib) + "++clr\n");
            return 0;
        });
    }

    private void listen(String gpib, Duration timeout) throws IOException {
        int steps = (MessageLink.millis(timeout) + READ_STEP_MILLIS - 1) / READ_STEP_MILLIS;
        int wanted = Math.min(LONGEST_READ_MILLIS, steps * READ_STEP_MILLIS);
        command(addressing(gpib) + (wanted == readMillis ? "" : "++read_tmo_ms " + wanted + "\n") + "++read eoi\n");
        readMillis = wanted;
        replyOpen = true;
        listeningUntil = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(wanted);
    }

    private String addressing(String gpib) {
        String line = gpib.equals(addressed) ? "" : "++addr " + gpib + "\n";
        addressed = gpib;
        return line;
    }

    /** The adapter may finish a read under way before it answers. */
    private void settle() throws IOException {
        command("++ver\n");
        long now = System.nanoTime();
        long deadline = now
                + (replyOpen ? Math.max(0, listeningUntil - now) : 0)
                + TimeUnit.MILLISECONDS.toNanos(VERSION_MILLIS);
        StringBuilder heard = new StringBuilder();
        byte[] buffer = new byte[LONGEST_VERSION];
        while (!VERSION.matcher(heard).find()) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new IOException("No Prologix adapter answers there. Check the address, that the adapter has"
                        + " power, and that no other program is connected to it.");
            }
            heard.delete(0, Math.max(0, heard.length() - LONGEST_VERSION));
            heard.append(
                    new String(buffer, 0, carrier.read(buffer, Duration.ofNanos(left)), StandardCharsets.ISO_8859_1));
        }
        replyOpen = false;
    }

    private void command(String lines) throws IOException {
        carrier.write(lines.getBytes(StandardCharsets.US_ASCII));
    }

    /** After a failure every instrument on the bus must connect anew. */
    private int exchange(Exchange exchange) throws IOException {
        if (closed) {
            throw new IOException("The connection to the Prologix adapter was lost.");
        }
        try {
            return exchange.run();
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private void close() {
        closed = true;
        carrier.close();
    }
}
