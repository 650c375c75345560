package org.cellbench.simulator.internal.rack;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cellbench.core.Numbers;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLayout.Role;
import org.cellbench.instrument.simulation.RackLayout.Timing;
import org.cellbench.simulator.internal.wiring.Thermocouple;

/** Writes the bench file of a rack. */
final class BenchFile {
    private BenchFile() {}

    static String key(Role role) {
        return role.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String text(RackLayout layout, List<Rack.Served> instruments, List<Assembly.Channel> channels) {
        StringBuilder text = new StringBuilder(Rack.BENCH_HEADING + "\nbench: Simulated rack\ninstruments:\n");
        String pacing = layout.timing() == Timing.INSTANT ? ", pacing: none" : "";
        for (Rack.Served each : instruments) {
            String address = each.address().replace("\\", "\\\\").replace("\"", "\\\"");
            text.append(
                    "  %s: {driver: %s, address: \"%s\"%s}\n".formatted(each.name(), each.driver(), address, pacing));
        }
        text.append("channels:\n");
        for (Assembly.Channel channel : channels) {
            text.append(channel.ports().entrySet().stream()
                    .map(entry -> key(entry.getKey()) + ": " + value(entry.getKey(), entry.getValue(), layout))
                    .collect(Collectors.joining(", ", "  " + channel.name() + ": {", "}\n")));
        }
        return text.toString();
    }

    private static String value(Role role, List<String> ports, RackLayout layout) {
        String port = ports.get(0);
        return switch (role) {
            case SUPPLY ->
                layout.wiring() == RackLayout.Wiring.DIODE ? "{at: " + port + ", reads-when-off: false}" : port;
            case CELL_TAPS -> "[" + String.join(", ", ports) + "]";
            case THERMOMETER, AMBIENT -> sensor(role, port, layout.sensor());
            default -> port;
        };
    }

    /** The air's sensor is always a thermocouple that is read in degrees. */
    private static String sensor(Role role, String port, RackLayout.Sensor sensor) {
        String details = switch (sensor) {
            case K -> "";
            case J, T -> "type: " + sensor;
            case MILLIVOLTS ->
                role == Role.AMBIENT
                        ? ""
                        : "type: K, cold-junction: " + Numbers.brief(Thermocouple.JUNCTION_CELSIUS) + " degC";
            case THERMISTOR -> role == Role.AMBIENT ? "" : "type: thermistor, r25: 10 kohm, b: 3435";
        };
        return details.isEmpty() ? port : "{at: " + port + ", " + details + "}";
    }
}
