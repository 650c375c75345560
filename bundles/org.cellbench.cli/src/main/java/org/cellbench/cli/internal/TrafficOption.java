package org.cellbench.cli.internal;

import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The {@code --trace} of the commands that set up a bench. */
final class TrafficOption {
    @Option(names = "--trace", description = "Show each message to and from the instruments.")
    private boolean shown;

    Optional<Consumer<String>> to(Terminal terminal) {
        return shown ? Optional.of(terminal::note) : Optional.empty();
    }
}
