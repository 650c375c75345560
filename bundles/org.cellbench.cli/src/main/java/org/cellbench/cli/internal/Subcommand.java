package org.cellbench.cli.internal;

/** A picocli command, registered as a service whose {@code command} property is its name. */
public interface Subcommand {
    int DONE = 0;
    /** A run faulted or failed its criteria. */
    int FAILED = 1;

    int BAD_INPUT = 2;
    int UNREACHABLE = 3;

    /** Does the work and returns the exit code. */
    int run(Terminal terminal);
}
