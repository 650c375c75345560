package org.cellbench.simulator.internal.device;

/** The kind of link that a message came over. Instruments treat them differently. */
public enum Medium {
    SERIAL,
    /** Raw TCP. For a model with no network port it stands for a converter that hides the RS-232 rules. */
    SOCKET,
    /** VXI-11 or HiSLIP. For a model with no network port it stands for a GPIB gateway. */
    LAN,
    GPIB;

    /** Whether the link marks the end of a message by itself. */
    public boolean isBus() {
        return this == LAN || this == GPIB;
    }

    /** Whether a connection ends when the instrument loses power. */
    public boolean isNetwork() {
        return this == SOCKET || this == LAN;
    }
}
