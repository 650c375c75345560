package org.cellbench.cli.internal;

import java.util.Set;
import org.cellbench.core.run.RunState;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Continues a service's runs. */
@Component(service = Subcommand.class, property = "command=continue")
@Command(description = "Go on with paused or interrupted runs of the service.")
public final class ContinueCommand implements Subcommand {
    @Mixin
    private RunChoice choice = new RunChoice();

    @Option(names = "--all", description = "Every paused or interrupted run.")
    private boolean all;

    @Option(names = "--accept-instruments", description = "Go on although an instrument has been exchanged.")
    private boolean acceptInstruments;

    @Override
    public int run(Terminal terminal) {
        return choice.command(
                terminal,
                all ? Set.of(RunState.PAUSED, RunState.INTERRUPTED) : Set.of(),
                (client, run) -> client.proceed(run, acceptInstruments));
    }
}
