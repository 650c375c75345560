package org.cellbench.cli.internal;

import org.cellbench.lab.Guarding;
import picocli.CommandLine.Option;

/** Whether a guardian process watches over the outputs. */
final class GuardianOption {
    @Option(
            names = "--no-guardian",
            description = "Do without the process that switches off if this one dies or hangs.")
    private boolean without;

    Guarding or(Guarding usual) {
        return without ? Guarding.NONE : usual;
    }
}
