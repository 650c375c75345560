package org.cellbench.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cellbench.bench.Instruments.Finding;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.lab.Workshop;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Identifies the instrument at an address. */
@Component(service = Subcommand.class, property = "command=probe")
@Command(
        name = "probe",
        sortOptions = false,
        description = "Ask the instrument at an address who it is, and say which driver is its own. Switches nothing.")
public final class ProbeCommand implements Subcommand {
    @Parameters(
            paramLabel = "ADDRESS",
            description = "Such as TCPIP::192.0.2.5::5025::SOCKET or ASRL/dev/ttyUSB0::INSTR.")
    private String address = "";

    @Option(names = "--driver", paramLabel = "ID", description = "Ask in this driver's way only.")
    private String driver = "";

    @Option(names = "--timeout", paramLabel = "TIME", description = "How long a reply may take. Default: 2 s.")
    private String timeout = "";

    @Option(names = "--baud", paramLabel = "RATE", description = "A serial port's rate. Default: 9600.")
    private String baud = "";

    @Option(names = "--framing", paramLabel = "8N1", description = "A serial port's bits, parity and stop bits.")
    private String framing = "";

    @Option(
            names = "--terminator",
            paramLabel = "END",
            description = "LF, CR, CRLF, LFCR or none. Default: each in turn.")
    private String terminator = "";

    @Mixin
    private final TrafficOption traffic = new TrafficOption();

    private final Workshop workshop;

    @Activate
    public ProbeCommand(@Reference Workshop workshop) {
        this.workshop = workshop;
    }

    @Override
    public int run(Terminal terminal) {
        Map<String, String> settings =
                new TreeMap<>(Map.of("timeout", timeout, "baud", baud, "framing", framing, "terminator", terminator));
        settings.values().removeIf(String::isEmpty);
        Finding finding = workshop.probe(address, driver, settings, traffic.to(terminal));
        terminal.result(Findings.columns().json(List.of(finding)).get(0), () -> describe(finding, settings));
        return DONE;
    }

    private String describe(Finding finding, Map<String, String> settings) {
        Identity identity = finding.identity().orElseThrow();
        String who = identity + (identity.firmware().isEmpty() ? "" : ", firmware " + identity.firmware()) + "\n";
        if (finding.driver().isEmpty()) {
            return who
                    + (driver.isEmpty()
                            ? "No driver knows it. If it speaks plain SCPI, try generic-supply, generic-load or"
                                    + " generic-voltmeter; else write a profile for it."
                            : "The driver " + driver + " is not for it. Leave --driver out to have one picked.");
        }
        return who
                + Findings.ports(finding).map(line -> "  " + line + "\n").collect(Collectors.joining())
                + "In a bench file: {driver: " + finding.driver() + ", address: \"" + finding.address() + "\""
                + settings.entrySet().stream()
                        .map(each -> ", " + each.getKey() + ": " + each.getValue())
                        .collect(Collectors.joining())
                + "}";
    }
}
