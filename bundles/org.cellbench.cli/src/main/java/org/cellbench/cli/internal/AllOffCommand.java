package org.cellbench.cli.internal;

import org.cellbench.core.UnreachableException;
import org.cellbench.remote.Replies;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Switches a service's whole bench off. */
@Component(service = Subcommand.class, property = "command=all-off")
@Command(description = "Switch every channel of the service off at once, pause the runs and hold the queue.")
public final class AllOffCommand implements Subcommand {
    @Mixin
    private ServiceOptions service = new ServiceOptions();

    @Override
    public int run(Terminal terminal) {
        Replies.SwitchedOff off = service.connect().allOff();
        ServiceTables.show(terminal, off.runs());
        if (!off.unconfirmed().isEmpty()) {
            throw new UnreachableException("These channels are not confirmed off. Switch them off by hand: "
                    + String.join(", ", off.unconfirmed()));
        }
        terminal.note("Every output is off. To go on: `cellbench continue --all` and `cellbench queue release`.");
        return DONE;
    }
}
