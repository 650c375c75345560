package org.cellbench.lab.internal.workshop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.bench.Instruments.Finding;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Model;
import org.cellbench.instrument.driver.Port;
import org.cellbench.instrument.driver.Role;

/** A first bench file for some instruments. */
final class Draft {
    private final StringBuilder instruments = new StringBuilder();
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<String> bothWays = new ArrayList<>();
    private final Deque<String> supplies = new ArrayDeque<>();
    private final Deque<String> loads = new ArrayDeque<>();
    private final Deque<String> thermocouples = new ArrayDeque<>();

    Draft(List<Finding> findings) {
        findings.forEach(finding -> finding.identity().ifPresent(identity -> add(finding, identity)));
    }

    String text() {
        List<String> outputs = new ArrayList<>();
        bothWays.forEach(port -> outputs.add("supply: " + port + ", load: " + port));
        while (!supplies.isEmpty() || !loads.isEmpty()) {
            outputs.add(
                    Stream.concat(next("supply", supplies), next("load", loads)).collect(Collectors.joining(", ")));
        }
        StringBuilder channels = new StringBuilder();
        for (int i = 0; i < outputs.size(); i++) {
            String keys = Stream.concat(Stream.of(outputs.get(i)), next("thermometer", thermocouples))
                    .collect(Collectors.joining(", "));
            channels.append("  A").append(i + 1).append(": {").append(keys).append("}\n");
        }
        return """
                # A draft: the channels pair the instruments in the order found, which may not be how they are wired.
                # Correct them, then run `cellbench selftest --bench` on this file.
                bench: My bench
                instruments:
                """
                + instruments + "channels:\n"
                + (outputs.isEmpty() ? "  # A1: {supply: psu/1, load: load1}\n" : channels);
    }

    private void add(Finding finding, Identity identity) {
        String address =
                "address: \"" + finding.address().text().replace("\\", "\\\\").replace("\"", "\\\"") + "\"}";
        String who = "  # " + identity.toString().replaceAll("[^ -~]", "?");
        if (finding.driver().isEmpty()) {
            instruments
                    .append("  # unknown: {driver: generic-supply, ")
                    .append(address)
                    .append(who)
                    .append('\n');
            return;
        }
        Model model = finding.model();
        String kind = kind(model);
        String name = kind + counts.merge(kind, 1, Integer::sum);
        instruments
                .append("  ")
                .append(name)
                .append(": {driver: ")
                .append(finding.driver())
                .append(", ");
        instruments.append(address).append(who).append('\n');
        for (Port port : model.oneSwitch() ? model.ports().subList(0, 1) : model.ports()) {
            String connection = model.ports().size() == 1 ? name : name + "/" + port.name();
            if (port.roles().containsAll(Set.of(Role.SUPPLY, Role.LOAD))) {
                bothWays.add(connection);
            } else if (port.roles().contains(Role.SUPPLY)) {
                supplies.add(connection);
            } else if (port.roles().contains(Role.LOAD)) {
                loads.add(connection);
            } else if (port.roles().contains(Role.THERMOCOUPLE)) {
                thermocouples.add(connection);
            }
        }
    }

    private static String kind(Model model) {
        Role first = Stream.of(Role.values())
                .filter(role -> !model.ports(role).isEmpty())
                .findFirst()
                .orElse(Role.RELAY);
        return switch (first) {
            case SUPPLY -> model.ports(Role.LOAD).isEmpty() ? "psu" : "smu";
            case THERMOCOUPLE -> "daq";
            case VOLTMETER, OHMMETER -> "dmm";
            case LOAD, RELAY, CHAMBER -> first.word();
        };
    }

    private static Stream<String> next(String key, Deque<String> ports) {
        return Stream.ofNullable(ports.poll()).map(port -> key + ": " + port);
    }
}
