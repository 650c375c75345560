package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.cellbench.lab.Archive;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a run or a data file in another format. */
@Component(service = Subcommand.class, property = "command=export")
@Command(description = "Write a run or a data file as BDF CSV, Parquet or xlsx.")
public final class ExportCommand implements Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .bdf.csv, .bdf.gz, .bdf.parquet or .xlsx.")
    private Path out = Path.of("");

    private final Archive archive;

    @Activate
    public ExportCommand(@Reference Archive archive) {
        this.archive = archive;
    }

    @Override
    public int run(Terminal terminal) {
        List<String> written = source.ask(terminal, (from, problems) -> archive.export(from, out, problems)).stream()
                .map(Path::toString)
                .toList();
        terminal.result(Terminal.object("files", written), () -> "Wrote " + String.join(" and ", written));
        return DONE;
    }
}
