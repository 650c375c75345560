package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.core.Problems;
import org.cellbench.lab.Archive;
import org.cellbench.lab.Lab;
import org.cellbench.lab.Reporting;
import org.cellbench.lab.RunStatus;
import org.cellbench.lab.Source;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows the product at work, with no instrument and no plan. */
@Component(service = Subcommand.class, property = "command=demo")
@Command(description = "Cycle simulated Ni-Cd, NiMH and Li-ion cells, and write a report.")
public final class DemoCommand implements Subcommand {
    @Option(names = "--data", paramLabel = "DIR", description = "The data folder. Default: cellbench-demo.")
    private Path data = Path.of("cellbench-demo");

    private final Lab lab;
    private final Archive archive;
    private final Reporting reporting;
    private final Shutdown shutdown;

    @Activate
    public DemoCommand(
            @Reference Lab lab,
            @Reference Archive archive,
            @Reference Reporting reporting,
            @Reference Shutdown shutdown) {
        this.lab = lab;
        this.archive = archive;
        this.reporting = reporting;
        this.shutdown = shutdown;
    }

    @Override
    public int run(Terminal terminal) {
        List<RunStatus> runs = Foreground.attend(terminal, shutdown, new Problems(), () -> lab.demo(data));
        Path report = data.resolve("report.html").toAbsolutePath().normalize();
        List<Source> sources =
                runs.stream().map(run -> Source.run(data, run.id())).toList();
        reporting.write(sources, "", Threshold.USUAL, report, new Problems());
        Map<Integer, List<Cycle>> cycles = new HashMap<>();
        runs.forEach(run -> cycles.put(run.id(), archive.cycles(Source.run(data, run.id()), new Problems())));
        Function<RunStatus, Optional<Cycle>> last =
                run -> cycles.getOrDefault(run.id(), List.of()).stream().reduce((earlier, later) -> later);
        Columns<RunStatus> columns = RunTable.columns()
                .number(
                        "last_discharge_ah",
                        "Last Ah",
                        run -> last.apply(run)
                                .map(cycle -> cycle.totals().dischargeAh())
                                .orElse(Double.NaN),
                        Figures.decimals(4))
                .number(
                        "retention_of_first",
                        "Of first %",
                        run -> last.apply(run).map(Cycle::retentionOfFirst).orElse(Double.NaN),
                        Figures::percent);
        terminal.result(
                Terminal.object("runs", columns.json(runs), "report", report.toString(), "data", data.toString()),
                () -> columns.text(runs) + "\n\nThe report is " + report + "\nNext: `cellbench cycles "
                        + runs.get(0).id() + " --data " + data + "`, or `cellbench new` for a plan of your own.");
        return Foreground.exitCode(runs);
    }
}
