package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.Racks;
import org.cellbench.lab.RackHost;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves simulated instruments until it is stopped. */
@Component(service = Subcommand.class, property = "command=rack")
@Command(
        name = "rack",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Serve simulated cells behind simulated instruments, and write their bench file.",
        footer =
                "%nAn option with a list deals its values out in turn. The rack serves this computer only, until Ctrl-C.")
public final class RackCommand implements Subcommand {
    @Option(
            names = {"--bench", "--out"},
            paramLabel = "FILE",
            description = "The bench file to write. Default: rack.yaml.")
    private Path bench = Path.of("rack.yaml");

    @Option(
            names = "--ledger",
            paramLabel = "FILE",
            description = "Keep what truly happened to the cells here, as JSON.")
    private @Nullable Path ledger;

    @Mixin
    private final RackOptions options = new RackOptions();

    @Option(names = "--stdin", description = "Take a fault from each line of standard input.")
    private boolean takesFaults;

    @Option(names = "--list", description = "List the models and the faults, and serve nothing.")
    private boolean list;

    private final RackHost host;
    private final Shutdown shutdown;

    @Activate
    public RackCommand(@Reference RackHost host, @Reference Shutdown shutdown) {
        this.host = host;
        this.shutdown = shutdown;
    }

    @Override
    public int run(Terminal terminal) {
        if (list) {
            list(terminal, host.racks());
            return DONE;
        }
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        shutdown.onSignal(() -> stopped.complete(true));
        try (RackHost.Hosted hosted = host.host(options.layout(), bench, Optional.ofNullable(ledger), terminal::note)) {
            announce(terminal, hosted.rack());
            if (takesFaults) {
                hosted.takeFaultsFrom(System.in, terminal::note);
            }
            stopped.join();
        }
        return DONE;
    }

    private void announce(Terminal terminal, Rack rack) {
        Columns<Rack.Served> columns = new Columns<Rack.Served>()
                .text("name", "Instrument", Rack.Served::name)
                .text("driver", "Driver", Rack.Served::driver)
                .text("address", "Address", Rack.Served::address);
        Map<String, Object> result = Terminal.object(
                "ready",
                true,
                "bench",
                bench.toString(),
                "channels",
                rack.channels(),
                "instruments",
                columns.json(rack.instruments()));
        rack.portmapper().ifPresent(port -> result.put("portmapper", port));
        int count = rack.channels().size();
        terminal.result(
                result,
                () -> columns.text(rack.instruments()) + "\n\nThe rack is ready, with " + count
                        + (count == 1 ? " channel" : " channels") + ". Ctrl-C stops it. In another terminal:\n"
                        + "  cellbench run PLAN --bench " + bench + " --data DIR");
    }

    private static void list(Terminal terminal, Racks racks) {
        Map<String, List<String>> models = new LinkedHashMap<>();
        Stream.of(RackLayout.Role.values()).forEach(role -> models.put(RackOptions.word(role), racks.models(role)));
        Columns<Map.Entry<String, List<String>>> roles = new Columns<Map.Entry<String, List<String>>>()
                .shown("Option", role -> "--" + role.getKey())
                .shown("Models", role -> String.join(", ", role.getValue()));
        Columns<Map.Entry<String, String>> faults = new Columns<Map.Entry<String, String>>()
                .shown("Fault", Map.Entry::getKey)
                .shown("What happens", Map.Entry::getValue);
        terminal.result(
                Terminal.object("models", models, "faults", racks.faults()),
                () -> roles.text(List.copyOf(models.entrySet())) + "\n\n"
                        + faults.text(List.copyOf(racks.faults().entrySet())));
    }
}
