package org.cellbench.cli.internal;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Clears the faults of a service's runs. */
@Component(service = Subcommand.class, property = "command=clear")
@Command(description = "Clear the fault of a run of the service, and go on with it.")
public final class ClearCommand implements Subcommand {
    @Mixin
    private RunChoice choice = new RunChoice();

    @Option(names = "--accept-instruments", description = "Go on although an instrument has been exchanged.")
    private boolean acceptInstruments;

    @Override
    public int run(Terminal terminal) {
        return choice.command(terminal, Set.of(), (client, run) -> client.clearFault(run, acceptInstruments));
    }
}
