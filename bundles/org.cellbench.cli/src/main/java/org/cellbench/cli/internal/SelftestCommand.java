package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cellbench.core.Dimension;
import org.cellbench.core.Quantity;
import org.cellbench.lab.Workshop;
import org.cellbench.lab.Workshop.Check;
import org.cellbench.lab.Workshop.Outcome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Checks the wiring of a bench's channels. */
@Component(service = Subcommand.class, property = "command=selftest")
@Command(
        name = "selftest",
        sortOptions = false,
        description = "Check each channel's wiring, polarity and sensors with a small pulse each way.")
public final class SelftestCommand implements Subcommand {
    @Option(names = "--bench", required = true, paramLabel = "BENCH", description = "The bench file.")
    private Path bench = Path.of("");

    @Option(
            names = {"--channels", "--channel"},
            split = ",",
            paramLabel = "NAME",
            description = "Default: all of them.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = "--current",
            paramLabel = "CURRENT",
            description = "Of each pulse. Default: 100 mA; lower it for a coin cell.")
    private String current = "100 mA";

    @Mixin
    private final TrafficOption traffic = new TrafficOption();

    private final Workshop workshop;
    private final Shutdown shutdown;

    @Activate
    public SelftestCommand(@Reference Workshop workshop, @Reference Shutdown shutdown) {
        this.workshop = workshop;
        this.shutdown = shutdown;
    }

    @Override
    public int run(Terminal terminal) {
        AtomicBoolean cancelled = new AtomicBoolean();
        shutdown.onSignal(() -> cancelled.set(true));
        List<Check> checks = workshop.selfTest(
                new Workshop.SelfTest(bench, channels, Quantity.parse(current, Dimension.CURRENT), cancelled::get),
                warning -> terminal.note(warning.toString()),
                traffic.to(terminal));
        terminal.result(
                new Columns<Check>()
                        .text("channel", "Channel", Check::channel)
                        .text("check", "Check", Check::name)
                        .text("outcome", "Outcome", check -> check.outcome().word())
                        .text("detail", "Detail", Check::detail),
                checks);
        return cancelled.get() || checks.stream().anyMatch(check -> check.outcome() == Outcome.FAILED) ? FAILED : DONE;
    }
}
