package org.cellbench.instrument.link;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A driver's end of the connection to one instrument. It keeps the pauses of the {@link LinkSettings}, writes the
 * trace, and stays valid when the link behind it is opened anew. Use it only inside a call from Cellbench, on that
 * call's thread. A timeout and a lost link are an {@link InstrumentException}: let it pass.
 */
@ProviderType
public interface Wire {
    Address address();

    LinkSettings settings();

    /** Sends one message as it is. Whatever has arrived and was not read is dropped first, so it shifts no reply. */
    void write(byte[] message) throws InstrumentException;

    /** Exactly {@code count} bytes, within the timeout. */
    byte[] read(int count) throws InstrumentException;

    /** Sends a line of text with the prefix and the terminator, as {@link #write} does. */
    void send(String line) throws InstrumentException;

    /**
     * The next line, trimmed, whether it ends in CR, LF or both. A line that is cut off before its end is a timeout.
     *
     * @param extra time to allow on top of the timeout, as for a long scan
     */
    String readLine(Duration extra) throws InstrumentException;

    /** A reply that may have no terminator: it ends with a line's end or when the instrument falls silent. */
    String readUntilSilent() throws InstrumentException;

    /** Sends a query and reads its reply. */
    default String ask(String query) throws InstrumentException {
        send(query);
        return readLine(Duration.ZERO);
    }

    /** Holds the next message back for this long from now. Returns at once. */
    void holdOff(Duration pause);

    /**
     * Lets waiting switch-offs and readings go first. Call it between the exchanges of a long task, when no reply is
     * due. Before it returns, any of the instrument's outputs may be switched off, and the others may be read.
     */
    void giveWay();

    /** Tells the operator of something that does not stop the run. The same words are passed on only once. */
    void warn(String message);
}
