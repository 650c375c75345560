package org.cellbench.cli.internal;

import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Event;
import org.cellbench.lab.Archive;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints what happened in a run. */
@Component(service = Subcommand.class, property = "command=events")
@Command(description = "Show what happened in a run, or what was repaired in a file.")
public final class EventsCommand implements Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    private final Archive archive;

    @Activate
    public EventsCommand(@Reference Archive archive) {
        this.archive = archive;
    }

    @Override
    public int run(Terminal terminal) {
        Columns<Event> columns = new Columns<Event>()
                .number("time_s", "Time", event -> event.micros() / Sample.MICROS_PER_SECOND, Numbers::duration)
                .text("kind", "Kind", Event::kind)
                .text("message", "Message", Event::message);
        terminal.result(columns, source.ask(terminal, archive::events));
        return DONE;
    }
}
