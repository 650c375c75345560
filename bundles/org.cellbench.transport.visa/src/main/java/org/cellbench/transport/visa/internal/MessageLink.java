package org.cellbench.transport.visa.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.cellbench.instrument.link.Link;

/**
 * A link on which a reply comes in pieces that are asked for. The end of a message is not passed on as a line's end:
 * a reply that was cut short must stay an unfinished line, and never become a number.
 */
public abstract class MessageLink implements Link {
    /** The most that is asked for at once. */
    protected static final int PIECE_BYTES = 16_384;

    protected static final byte[] NOTHING = {};

    private static final int LONGEST_MESSAGE = 1 << 20;

    /** An instrument that says at once that it has nothing is not asked again sooner than this. */
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final ReentrantLock inUse = new ReentrantLock();
    private final AtomicBoolean released = new AtomicBoolean();
    private volatile boolean closed;
    private ByteBuffer unread = ByteBuffer.wrap(NOTHING);

    private interface Use {
        int run() throws IOException;
    }

    /** Sends a whole message, with the mark of its end. */
    protected abstract void send(byte[] message) throws IOException;

    /** The next piece of a reply, or {@link #NOTHING} after the timeout. */
    protected abstract byte[] fetch(int timeoutMillis) throws IOException;

    protected abstract void clearDevice() throws IOException;

    /** Called once, when no exchange is under way. */
    protected abstract void release();

    /** Ends an exchange that another thread has under way. If it cannot, that exchange's timeout does. */
    protected void abort() {}

    /** Drops what waits below this link, and says how much it was. */
    protected int discardArrived() throws IOException {
        return 0;
    }

    /** Rounded up, since to most interfaces 0 means either at once or never. */
    public static int millis(Duration timeout) {
        return (int) Math.max(1, timeout.plusNanos(999_999).toMillis());
    }

    @Override
    public final void write(byte[] message) throws IOException {
        if (message.length > LONGEST_MESSAGE) {
            throw new IOException("A message is " + LONGEST_MESSAGE + " bytes at most.");
        }
        use(() -> {
            send(message);
            return message.length;
        });
    }

    @Override
    public final int read(byte[] buffer, Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        int count = use(() -> {
            if (!unread.hasRemaining()) {
                unread = ByteBuffer.wrap(fetch(millis(timeout)));
            }
            int taken = Math.min(buffer.length, unread.remaining());
            unread.get(buffer, 0, taken);
            return taken;
        });
        if (count == 0) {
            LockSupport.parkNanos(Math.min(POLL_NANOS, deadline - System.nanoTime()));
        }
        return count;
    }

    @Override
    public final int discard() throws IOException {
        return use(() -> dropUnread() + discardArrived());
    }

    @Override
    public final void clear() throws IOException {
        use(() -> {
            clearDevice();
            return dropUnread();
        });
    }

    @Override
    public final void close() {
        closed = true;
        if (inUse.isLocked()) {
            abort();
        } else {
            releaseOnce();
        }
    }

    private int dropUnread() {
        int count = unread.remaining();
        unread = ByteBuffer.wrap(NOTHING);
        return count;
    }

    /** A native handle that was released during a call could be another instrument's by the time it is used. */
    private int use(Use use) throws IOException {
        inUse.lock();
        try {
            if (closed) {
                throw new IOException("The link is closed.");
            }
            return use.run();
        } finally {
            inUse.unlock();
            if (closed) {
                releaseOnce();
            }
        }
    }

    private void releaseOnce() {
        if (!released.getAndSet(true)) {
            release();
        }
    }
}
