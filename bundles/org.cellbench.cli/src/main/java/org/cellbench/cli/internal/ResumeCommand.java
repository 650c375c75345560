package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellbench.core.Problems;
import org.cellbench.lab.Guarding;
import org.cellbench.lab.Lab;
import org.cellbench.lab.Resumption;
import org.cellbench.lab.RunStatus;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Goes on with interrupted runs in the foreground. */
@Component(service = Subcommand.class, property = "command=resume")
@Command(description = "Go on with the interrupted runs of a data folder, from the middle of their steps.")
public final class ResumeCommand implements Subcommand {
    @Parameters(paramLabel = "RUN", description = "The runs' ids. Default: every interrupted run.")
    private List<Integer> ids = new ArrayList<>();

    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private TraceOption trace = new TraceOption();

    @Mixin
    private GuardianOption guardian = new GuardianOption();

    @Option(names = "--bench", paramLabel = "BENCH", description = "Use this bench file instead of the runs' own copy.")
    private Optional<Path> bench = Optional.empty();

    @Option(names = "--clear-fault", description = "Go on with the named runs although they have faulted.")
    private boolean clearFaults;

    @Option(names = "--accept-instruments", description = "Go on although an instrument has been exchanged.")
    private boolean acceptInstruments;

    private final Lab lab;
    private final Shutdown shutdown;

    @Activate
    public ResumeCommand(@Reference Lab lab, @Reference Shutdown shutdown) {
        this.lab = lab;
        this.shutdown = shutdown;
    }

    @Override
    public int run(Terminal terminal) {
        Problems problems = new Problems();
        Resumption resumption = new Resumption(
                data.folder(),
                ids,
                clearFaults,
                bench,
                acceptInstruments,
                trace.file(),
                guardian.or(Guarding.SWITCH_OFF),
                System.getProperty("user.name"));
        List<RunStatus> runs = Foreground.attend(terminal, shutdown, problems, () -> lab.resume(resumption, problems));
        terminal.result(
                RunTable.columns().json(runs),
                () -> runs.isEmpty()
                        ? "No run is interrupted."
                        : RunTable.columns().text(runs));
        return problems.hasErrors() ? UNREACHABLE : Foreground.exitCode(runs);
    }
}
