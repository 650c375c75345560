package org.cellbench.cli.internal;

import java.util.Set;
import org.cellbench.remote.ServiceClient;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Skips the steps that a service's runs are in. */
@Component(service = Subcommand.class, property = "command=skip")
@Command(description = "End the step that a run of the service is in, and go on with the next.")
public final class SkipCommand implements Subcommand {
    @Mixin
    private RunChoice choice = new RunChoice();

    @Override
    public int run(Terminal terminal) {
        return choice.command(terminal, Set.of(), ServiceClient::skipStep);
    }
}
