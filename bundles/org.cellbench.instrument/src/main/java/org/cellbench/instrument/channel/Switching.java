package org.cellbench.instrument.channel;

/**
 * When a change of setpoint reached the cell, on the rig's clock. No current flowed between the two times. They are
 * the moments of the commands themselves, not of their read-backs, because charge is counted up to and from them.
 */
public record Switching(long oldEndedMicros, long newBeganMicros) {}
