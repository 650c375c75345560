package org.cellbench.cli.internal;

import java.nio.file.Path;
import org.cellbench.lab.Reporting;
import org.cellbench.report.Verdict;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes the report on a run or a lot. */
@Component(service = Subcommand.class, property = "command=report")
@Command(description = "Write a test report on runs or data files, as HTML or PDF.")
public final class ReportCommand implements Subcommand {
    @Mixin
    private SourcesOptions sources = new SourcesOptions();

    @Mixin
    private EndOfLifeOption endOfLife = new EndOfLifeOption();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Ends in .html or .pdf.")
    private Path out = Path.of("");

    @Option(names = "--title", paramLabel = "TEXT", description = "Default: Battery test report.")
    private String title = "";

    private final Reporting reporting;

    @Activate
    public ReportCommand(@Reference Reporting reporting) {
        this.reporting = reporting;
    }

    @Override
    public int run(Terminal terminal) {
        Verdict verdict = sources.ask(
                terminal, (from, problems) -> reporting.write(from, title, endOfLife.read(), out, problems));
        terminal.result(
                Terminal.object("file", out.toString(), "verdict", verdict.word()),
                () -> "Wrote " + out + ". Verdict: " + verdict.word().replace('-', ' ') + ".");
        return DONE;
    }
}
