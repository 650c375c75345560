package org.cellbench.cli.internal;

import org.cellbench.core.BadInputException;
import org.cellbench.lab.GuardianPost;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The guardian's process. The engine starts it, and talks to it through its standard input and output. */
@Component(service = Subcommand.class, property = "command=guardian")
@Command(hidden = true, description = "Started by run, resume and serve, to switch off if they die or hang.")
public final class GuardianCommand implements Subcommand {
    @Option(names = "--piped", hidden = true)
    private boolean piped;

    private final GuardianPost post;
    private final Shutdown shutdown;

    @Activate
    public GuardianCommand(@Reference GuardianPost post, @Reference Shutdown shutdown) {
        this.post = post;
        this.shutdown = shutdown;
    }

    @Override
    public int run(Terminal terminal) {
        if (!piped) {
            throw new BadInputException("The guardian is not started by hand: `run`, `resume` and `serve` do that.");
        }
        shutdown.onSignal(post::windUp);
        post.stand(System.in, System.out);
        return DONE;
    }
}
