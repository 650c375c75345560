package org.cellbench.cli.internal;

import org.cellbench.lab.Planning;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;

/** Prints the JSON Schema of plans. */
@Component(service = Subcommand.class, property = "command=schema")
@Command(
        description =
                "Print the JSON Schema of a plan, with the methods of every installed chemistry, for an editor to complete plans with.")
public final class SchemaCommand implements Subcommand {
    private final Planning planning;

    @Activate
    public SchemaCommand(@Reference Planning planning) {
        this.planning = planning;
    }

    @Override
    public int run(Terminal terminal) {
        terminal.document(planning.plans().schema());
        return DONE;
    }
}
