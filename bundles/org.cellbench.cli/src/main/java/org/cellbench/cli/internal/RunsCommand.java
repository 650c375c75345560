package org.cellbench.cli.internal;

import org.cellbench.lab.Lab;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Lists a data folder's runs. */
@Component(service = Subcommand.class, property = "command=runs")
@Command(description = "List the runs of a data folder.")
public final class RunsCommand implements Subcommand {
    @Mixin
    private DataOption data = new DataOption();

    private final Lab lab;

    @Activate
    public RunsCommand(@Reference Lab lab) {
        this.lab = lab;
    }

    @Override
    public int run(Terminal terminal) {
        terminal.result(RunTable.columns(), lab.runs(data.folder()));
        return DONE;
    }
}
