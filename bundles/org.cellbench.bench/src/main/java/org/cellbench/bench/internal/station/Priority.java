package org.cellbench.bench.internal.station;

/** The order in which a link's jobs are taken. */
public enum Priority {
    /** An off command. It is written on the link as it stands, in step or not, and waits for nothing. */
    OFF,
    /** Makes sure of an off command, reconnecting if it must. */
    CONFIRM_OFF,
    /** Takes its turn with normal jobs, but may also come between the steps of a long one. */
    READING,
    NORMAL
}
