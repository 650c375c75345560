package org.cellbench.cli.internal;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The data folder. */
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder. Default: cellbench-data.")
    private Path folder = Path.of("cellbench-data");

    Path folder() {
        return folder;
    }
}
