package org.cellbench.instrument.link;

import java.io.IOException;
import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An open connection that carries bytes. It knows nothing of terminators or pacing. One thread uses it at a time;
 * only {@link #close} may come from another. After an {@link IOException} it is closed and opened anew.
 */
@ConsumerType
public interface Link extends AutoCloseable {
    /** Sends one whole message at once. */
    void write(byte[] message) throws IOException;

    /**
     * Waits for the next bytes of a reply. It is called only when a reply is due, so a message-based link may ask the
     * instrument to talk here.
     *
     * @return how many bytes were put at the buffer's start, or 0 if none came in time
     * @throws IOException if the link is lost
     */
    int read(byte[] buffer, Duration timeout) throws IOException;

    /**
     * Drops the bytes that have arrived unasked, without waiting and without asking the instrument to talk.
     *
     * @return how many there were
     */
    int discard() throws IOException;

    /** Sends a device clear, where the link has one. It is called when a reply was late or wrong. */
    default void clear() throws IOException {}

    /** Releases the connection within a bounded time, and ends a read under way. Safe to repeat. */
    @Override
    void close();
}
