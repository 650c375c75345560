package org.cellbench.cli.internal;

import org.cellbench.core.BadInputException;
import org.cellbench.lab.Planning;
import org.cellbench.remote.Finding;
import org.cellbench.remote.QueueView;
import org.cellbench.remote.Replies;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Shows and changes a service's queue. */
@Component(service = Subcommand.class, property = "command=queue")
@Command(
        description = "Show the plans that wait for the service's channels, or change the queue.",
        synopsisSubcommandLabel = "[ACTION]",
        subcommands = {
            QueueCommand.Add.class,
            QueueCommand.Show.class,
            QueueCommand.Cancel.class,
            QueueCommand.Hold.class,
            QueueCommand.Release.class
        })
public final class QueueCommand implements Subcommand {
    @Mixin
    private ServiceOptions service = new ServiceOptions();

    @Spec
    private CommandSpec spec;

    private final Planning planning;

    @Activate
    public QueueCommand(@Reference Planning planning) {
        this.planning = planning;
    }

    @Override
    public int run(Terminal terminal) {
        ParseResult parsed = spec.commandLine().getParseResult();
        if (!parsed.hasSubcommand()) {
            show(terminal, service.connect().queue());
        } else if (parsed.matchedOptions().stream().anyMatch(option -> !option.inherited())) {
            // Otherwise the action would go to the default service.
            throw new BadInputException("Put the options after the action, as in `cellbench queue list --data DIR`.");
        } else {
            ((Action) parsed.subcommand().commandSpec().userObject()).run(terminal, planning);
        }
        return DONE;
    }

    private static void show(Terminal terminal, QueueView queue) {
        terminal.result(queue, () -> ServiceTables.text(queue));
    }

    abstract static class Action {
        @Mixin
        ServiceOptions service = new ServiceOptions();

        abstract void run(Terminal terminal, Planning planning);
    }

    @Command(name = "add", description = "Check a plan, and queue it for each of --channels, or once for any channel.")
    static final class Add extends Action {
        @Mixin
        private OrderOptions order = new OrderOptions();

        @Override
        void run(Terminal terminal, Planning planning) {
            Replies.Enqueued added = PlanParcel.send(planning.plans(), order.order(), service.connect()::enqueue);
            terminal.problems(Finding.problems(added.problems()));
            terminal.result(added.entries(), () -> ServiceTables.entries(added.entries()));
        }
    }

    @Command(name = "list", description = "Show the queue.")
    static final class Show extends Action {
        @Override
        void run(Terminal terminal, Planning planning) {
            show(terminal, service.connect().queue());
        }
    }

    @Command(name = "cancel", description = "Take an entry out of the queue.")
    static final class Cancel extends Action {
        @Parameters(paramLabel = "ENTRY", description = "The entry's id.")
        private int entry;

        @Override
        void run(Terminal terminal, Planning planning) {
            show(terminal, service.connect().cancel(entry));
        }
    }

    @Command(name = "hold", description = "Start nothing from the queue, as while cells are changed.")
    static final class Hold extends Action {
        @Override
        void run(Terminal terminal, Planning planning) {
            show(terminal, service.connect().holdQueue(true));
        }
    }

    @Command(name = "release", description = "Let the queue go on.")
    static final class Release extends Action {
        @Override
        void run(Terminal terminal, Planning planning) {
            show(terminal, service.connect().holdQueue(false));
        }
    }
}
