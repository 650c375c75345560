package org.cellbench.cli.internal;

import org.cellbench.lab.Planning;
import org.cellbench.remote.Finding;
import org.cellbench.remote.Replies;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Starts a plan on a service. */
@Component(service = Subcommand.class, property = "command=start")
@Command(description = "Start a plan on the service's free channels, or on the named ones.")
public final class StartCommand implements Subcommand {
    @Mixin
    private OrderOptions order = new OrderOptions();

    @Mixin
    private ServiceOptions service = new ServiceOptions();

    private final Planning planning;

    @Activate
    public StartCommand(@Reference Planning planning) {
        this.planning = planning;
    }

    @Override
    public int run(Terminal terminal) {
        Replies.Accepted started = PlanParcel.send(planning.plans(), order.order(), service.connect()::start);
        terminal.problems(Finding.problems(started.problems()));
        ServiceTables.show(terminal, started.runs());
        return DONE;
    }
}
