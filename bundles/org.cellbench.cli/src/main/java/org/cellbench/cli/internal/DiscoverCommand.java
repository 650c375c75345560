package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cellbench.bench.Instruments.Finding;
import org.cellbench.lab.Workshop;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the instruments on this computer's ports, and drafts a bench file. */
@Component(service = Subcommand.class, property = "command=discover")
@Command(
        name = "discover",
        sortOptions = false,
        description = "List the instruments on this computer's serial and USB ports, and draft a bench file.",
        footer = "%nEach port is sent a question. No network is searched: name the instruments that are on one.")
public final class DiscoverCommand implements Subcommand {
    @Parameters(paramLabel = "ADDRESS", arity = "0..*", description = "Ask these in place of the local ports.")
    private List<String> addresses = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "Write the draft to this new file.")
    private @Nullable Path out;

    @Mixin
    private final TrafficOption traffic = new TrafficOption();

    private final Workshop workshop;

    @Activate
    public DiscoverCommand(@Reference Workshop workshop) {
        this.workshop = workshop;
    }

    @Override
    public int run(Terminal terminal) {
        List<Finding> findings = workshop.discover(addresses, traffic.to(terminal));
        findings.stream()
                .map(Finding::trouble)
                .filter(trouble -> !trouble.isEmpty())
                .forEach(terminal::note);
        boolean any = findings.stream().anyMatch(finding -> finding.identity().isPresent());
        if (any && out != null) {
            workshop.saveDraft(findings, out);
        }
        terminal.result(Findings.columns().json(findings), () -> {
            if (!any) {
                return "No instrument was found. Check that each is on and plugged in, or give the addresses of those on"
                        + " the network, as in `cellbench discover TCPIP::192.0.2.5::5025::SOCKET`.";
            }
            return Findings.columns().text(findings) + "\n\n"
                    + (out == null ? workshop.draft(findings) : "A draft of the bench is in " + out + ".");
        });
        return DONE;
    }
}
