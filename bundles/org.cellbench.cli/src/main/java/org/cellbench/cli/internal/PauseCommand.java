package org.cellbench.cli.internal;

import java.util.Set;
import org.cellbench.core.run.RunState;
import org.cellbench.remote.ServiceClient;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Pauses a service's runs. */
@Component(service = Subcommand.class, property = "command=pause")
@Command(description = "Switch runs of the service off, keeping their place.")
public final class PauseCommand implements Subcommand {
    @Mixin
    private RunChoice choice = new RunChoice();

    @Option(names = "--all", description = "Every running run.")
    private boolean all;

    @Override
    public int run(Terminal terminal) {
        return choice.command(terminal, all ? Set.of(RunState.RUNNING) : Set.of(), ServiceClient::pause);
    }
}
