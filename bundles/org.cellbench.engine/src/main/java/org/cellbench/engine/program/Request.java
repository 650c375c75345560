package org.cellbench.engine.program;

/** What a step needs from the world around its channel. */
public sealed interface Request {
    /** The chamber set to a temperature. */
    record Chamber(double celsius) implements Request {}

    /** An operator's answer. */
    record Prompt(String message) implements Request {}
}
