package org.cellbench.cli.internal;

import java.util.Set;
import org.cellbench.core.run.RunState;
import org.cellbench.remote.ServiceClient;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Stops a service's runs. */
@Component(service = Subcommand.class, property = "command=stop")
@Command(description = "End runs of the service for good, and free their channels.")
public final class StopCommand implements Subcommand {
    @Mixin
    private RunChoice choice = new RunChoice();

    @Option(names = "--all", description = "Every run that has not ended.")
    private boolean all;

    @Override
    public int run(Terminal terminal) {
        return choice.command(
                terminal,
                all ? Set.of(RunState.RUNNING, RunState.PAUSED, RunState.INTERRUPTED, RunState.FAULTED) : Set.of(),
                ServiceClient::stop);
    }
}
