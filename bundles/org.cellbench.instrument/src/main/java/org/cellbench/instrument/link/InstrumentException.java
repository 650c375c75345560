package org.cellbench.instrument.link;

import org.cellbench.instrument.channel.ChannelException.Kind;

/**
 * An instrument did not do what was asked. The message gives the cause as a sentence without its subject, such as
 * "did not answer `MEAS:VOLT?`."; Cellbench puts the instrument's name in front.
 */
public final class InstrumentException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Kind kind;

    private InstrumentException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    /** No reply, or a lost link. The instrument is identified again before its next use. */
    public static InstrumentException link(String message) {
        return new InstrumentException(Kind.LINK, message);
    }

    /** Junk, an overload or an alarm. The instrument is identified again before its next use. */
    public static InstrumentException reading(String message) {
        return new InstrumentException(Kind.READING, message);
    }

    /** A setting was refused or a protection tripped. Trying again will not help, and the run faults. */
    public static InstrumentException refused(String message) {
        return new InstrumentException(Kind.REFUSED, message);
    }

    public Kind kind() {
        return kind;
    }
}
