package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Where the instruments' traffic is logged. */
final class TraceOption {
    @Option(
            names = "--trace",
            arity = "0..1",
            fallbackValue = "-",
            paramLabel = "FILE",
            description = "Log every message to and from the instruments, to standard error or a file.")
    private Optional<Path> file = Optional.empty();

    Optional<Path> file() {
        return file;
    }
}
