package org.cellbench.cli.internal;

import java.util.Optional;
import org.cellbench.analysis.life.Threshold;
import picocli.CommandLine.Option;

/** Where a cell's life ends. */
final class EndOfLifeOption {
    @Option(
            names = "--to",
            paramLabel = "CAPACITY",
            description = "End of life: 80%% (of the first cycles, the default), \"80%% of rated\" or 1.6Ah.")
    private Optional<String> to = Optional.empty();

    Threshold read() {
        return to.map(Threshold::parse).orElse(Threshold.USUAL);
    }
}
