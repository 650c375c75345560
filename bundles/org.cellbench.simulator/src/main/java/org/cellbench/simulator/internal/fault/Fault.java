package org.cellbench.simulator.internal.fault;

import java.util.Locale;

/** Something that goes wrong with real instruments, links or wiring. */
public enum Fault {
    LATE_REPLY(Span.ONCE, 5, "a reply comes 5 s late, and later ones queue behind it"),
    NO_REPLY(Span.ONCE, "a reply never comes"),
    EMPTY_REPLY(Span.ONCE, "a reply is an empty line"),
    SHIFTED_REPLY(Span.ONCE, "an empty line comes before a reply"),
    CUT_REPLY(Span.ONCE, "a reply stops half way, with no terminator"),
    JUNK_REPLY(Span.ONCE, "a reply is line noise"),
    STRAY_BYTES(Span.ONCE, "stray characters follow a reply's terminator"),
    OVERLOAD(Span.ONCE, "a reading is 9.9E37, of either sign, with no queued error"),
    LOST_COMMAND(Span.ONCE, "a command is ignored without an error"),
    SLOW_COMMANDS(Span.LASTING, 0.45, "a command within 450 ms of a setting is lost"),
    SLOW_FIRST_REPLY(Span.LASTING, 10, "the first reply on each connection takes 10 s"),
    DROP_LINK(Span.BRIEF, "the cable is pulled for 2 s; a serial port comes back as another device"),
    DEAD_LINK(Span.EVENT, "open network connections go silent without closing; new ones work"),
    IDLE_DROP(Span.LASTING, 300, "a network connection that was idle for 5 min is dead"),
    HANG(Span.LASTING, "it takes and answers nothing, and its outputs stay as they are"),
    HANG_ON_READ(Span.LASTING, "a VXI-11 or GPIB read with no reply to give makes it hang"),
    POWER_CYCLE(Span.BRIEF, "it is off for 2 s and comes back with its power-on settings"),
    SWAP_IDENTITY(Span.LASTING, "the link drops, and another unit of the same model answers"),
    NO_SERIAL_NUMBER(Span.LASTING, "it gives 0 as its serial number"),
    NEEDS_TERMINATOR(Span.LASTING, "a Korad wants and sends line feeds, as the KA3005PS does"),
    STALE_ERRORS(Span.EVENT, "errors -113 and -420 wait in the queue"),
    ODD_NO_ERROR(Span.LASTING, "the empty error queue answers in unusual words"),
    ENDLESS_ERRORS(Span.LASTING, "the error queue never empties"),
    WRONG_MODE_REPLY(Span.LASTING, "a load's mode query names another mode"),
    FRONT_PANEL(Span.EVENT, "someone presses Local and doubles the current, or adds 10 degrees to a chamber"),
    FRONT_PANEL_OFF(Span.EVENT, "someone presses Local and switches the outputs or the chamber off"),
    OVERHEAT(Span.EVENT, "the over-temperature protection switches the outputs off"),
    CHAMBER_ALARM(Span.LASTING, "a chamber raises an alarm and stops"),
    OPEN_THERMOCOUPLE(Span.LASTING, "a channel's temperature sensor has a broken wire"),
    OPEN_LEAD(Span.LASTING, "a channel's cell is out of its holder"),
    REVERSED_CELL(Span.LASTING, "a channel's cell is in the wrong way round"),
    BACK_DRAIN(Span.LASTING, "a channel's diode is shorted, so the supply drains the cell");

    /** How long a fault goes on unless the request says otherwise. */
    public enum Span {
        /** It happens and is over. */
        EVENT,
        /** It strikes one message. */
        ONCE,
        BRIEF,
        /** Until it is cleared. */
        LASTING
    }

    private final Span span;
    private final double usualSeconds;
    private final String effect;

    Fault(Span span, String effect) {
        this(span, 0, effect);
    }

    Fault(Span span, double usualSeconds, String effect) {
        this.span = span;
        this.usualSeconds = usualSeconds;
        this.effect = effect;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String effect() {
        return effect;
    }

    public Span span() {
        return span;
    }

    /** Whether its target is a channel rather than an instrument. */
    public boolean isOfWiring() {
        return this == OPEN_THERMOCOUPLE || this == OPEN_LEAD || this == REVERSED_CELL || this == BACK_DRAIN;
    }

    /** The delay that belongs to it, or 0 if none does. */
    double usualSeconds() {
        return usualSeconds;
    }
}
