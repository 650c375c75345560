package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Problems;
import org.cellbench.lab.BenchSite;
import org.cellbench.lab.Guarding;
import org.cellbench.lab.Lab;
import org.cellbench.lab.Order;
import org.cellbench.lab.RunStatus;
import org.cellbench.lab.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a plan in the foreground. */
@Component(service = Subcommand.class, property = "command=run")
@Command(description = "Run a plan on a bench in real time, or on simulated cells as fast as possible.")
public final class RunCommand implements Subcommand {
    @Mixin
    private OrderOptions order = new OrderOptions();

    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private TraceOption trace = new TraceOption();

    @Mixin
    private GuardianOption guardian = new GuardianOption();

    @Option(names = "--bench", paramLabel = "BENCH", description = "The bench file.")
    private Optional<Path> bench = Optional.empty();

    @Option(names = "--simulate", paramLabel = "N", description = "Run on N simulated cells instead.")
    private Optional<Integer> cells = Optional.empty();

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "Decides the simulated cells' spread and noise. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--sim",
            paramLabel = "NAME=VALUE",
            description = "A condition of the simulated cells, such as wear=30%%, ambient=0degC or fault=shorted.")
    private Map<String, String> conditions = new LinkedHashMap<>();

    private final Lab lab;
    private final Shutdown shutdown;

    @Activate
    public RunCommand(@Reference Lab lab, @Reference Shutdown shutdown) {
        this.lab = lab;
        this.shutdown = shutdown;
    }

    @Override
    public int run(Terminal terminal) {
        Order wanted = order.order();
        if (bench.isPresent() == cells.isPresent()) {
            throw new BadInputException("Give either --bench BENCH or --simulate N.");
        } else if (bench.isPresent()
                ? !conditions.isEmpty()
                : !wanted.channels().isEmpty() || trace.file().isPresent()) {
            throw new BadInputException("--channels and --trace go with --bench, and --sim goes with --simulate.");
        }
        Problems problems = new Problems();
        List<RunStatus> runs = Foreground.attend(
                terminal,
                shutdown,
                problems,
                () -> bench.isPresent()
                        ? lab.run(
                                wanted,
                                new BenchSite(
                                        bench.get(), data.folder(), trace.file(), guardian.or(Guarding.SWITCH_OFF)),
                                problems)
                        : lab.simulate(
                                wanted,
                                new Simulation(cells.orElseThrow(), seed, conditions),
                                data.folder(),
                                problems));
        terminal.result(RunTable.columns(), runs);
        return Foreground.exitCode(runs);
    }
}
