package org.cellbench.bench.internal.file;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.Problems;
import org.cellbench.instrument.driver.Role;

/** Finds ports that are given two jobs which they cannot do together. */
final class Claims {
    private record Claim(ChannelEntry channel, ChannelEntry.Use use) {}

    private final Map<String, Claim> claims = new HashMap<>();
    private final Problems problems;

    Claims(Problems problems) {
        this.problems = problems;
    }

    void add(ChannelEntry channel, ChannelEntry.Use use, boolean oneSwitch) {
        Connection port = use.connection();
        boolean output = port.role() == Role.SUPPLY || port.role() == Role.LOAD;
        String kind = output
                ? "output"
                : port.role() == Role.RELAY || port.role() == Role.CHAMBER
                        ? port.role().word()
                        : "input";
        Claim claim = new Claim(channel, use);
        Claim first =
                claims.putIfAbsent(kind + " " + (output && oneSwitch ? port.instrument() : port.toString()), claim);
        if (first == null || port.role() == Role.CHAMBER) {
            return;
        }
        String taken = port + " is already the " + first.use.key() + " of channel " + first.channel.name()
                + ", on line " + first.use.connection().at().line() + ". ";
        if (!first.use.connection().isSamePort(port)) {
            problems.error(
                    port.at(),
                    "All outputs of " + port.instrument() + " go on and off together, and channel "
                            + first.channel.name() + " already uses one. Give channel " + channel.name()
                            + " another instrument.");
        } else if (output ? !first.channel.equals(channel) : !mayShare(first, claim)) {
            problems.error(port.at(), taken + "Give each its own.");
        } else if (isOnCell(first) && isOnCell(claim) && !first.channel.equals(channel)) {
            problems.warning(port.at(), taken + "It cannot show one of two cells overheating, so give each its own.");
        }
    }

    /** A temperature may serve several channels, if all of them mean the same sensor. */
    private static boolean mayShare(Claim first, Claim second) {
        Optional<SensorEntry> one = sensor(first);
        Optional<SensorEntry> other = sensor(second);
        if (one.isEmpty()
                || other.isEmpty()
                || first.use.connection().role() != second.use.connection().role()) {
            return false;
        }
        return !(one.get() instanceof SensorEntry.Direct a && other.get() instanceof SensorEntry.Direct b)
                || a.type().equals(b.type());
    }

    private static boolean isOnCell(Claim claim) {
        return claim.use.key().equals("thermometer")
                && claim.channel
                        .thermometer()
                        .orElseThrow()
                        .connections()
                        .get(0)
                        .equals(claim.use.connection());
    }

    private static Optional<SensorEntry> sensor(Claim claim) {
        Optional<SensorEntry> sensor = switch (claim.use.key()) {
            case "thermometer" -> claim.channel.thermometer();
            case "ambient" -> claim.channel.ambient();
            default -> Optional.empty();
        };
        return sensor.map(found ->
                found instanceof SensorEntry.Millivolts own && !own.input().equals(claim.use.connection())
                        ? own.coldJunction()
                        : found);
    }
}
