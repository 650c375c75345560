package org.cellbench.simulator.internal.scpi;

/** A command is refused. The instrument queues the code and the text. */
public final class ScpiError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int code;
    private final String text;

    public ScpiError(int code, String text) {
        super(code + " " + text, null, false, false);
        this.code = code;
        this.text = text;
    }

    public static ScpiError undefinedHeader() {
        return new ScpiError(-113, "Undefined header");
    }

    public static ScpiError suffixOutOfRange() {
        return new ScpiError(-114, "Header suffix out of range");
    }

    public static ScpiError missingParameter() {
        return new ScpiError(-109, "Missing parameter");
    }

    public static ScpiError conflict() {
        return new ScpiError(-221, "Settings conflict");
    }

    public static ScpiError outOfRange() {
        return new ScpiError(-222, "Data out of range");
    }

    public static ScpiError illegalValue() {
        return new ScpiError(-224, "Illegal parameter value");
    }

    public static ScpiError stale() {
        return new ScpiError(-230, "Data corrupt or stale");
    }

    public int code() {
        return code;
    }

    public String text() {
        return text;
    }

    /** After one of these the parser skips the rest of the message. */
    boolean isOfSyntax() {
        return code <= -100 && code > -200;
    }
}
