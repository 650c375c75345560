package org.cellbench.bench.internal.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.core.Location;

/** A channel in a bench file. It has a supply, a load, or both. */
public record ChannelEntry(
        String name,
        Location at,
        Optional<OutputEntry> supply,
        Optional<OutputEntry> load,
        Optional<SensorEntry> thermometer,
        Optional<SensorEntry> ambient,
        Optional<Connection> voltmeter,
        List<Connection> cellTaps,
        Optional<Connection> relay,
        Optional<Connection> chamber,
        Calibration calibration) {

    /** One of its connections, under the bench file's key. */
    public record Use(String key, Connection connection) {}

    public List<OutputEntry> outputs() {
        return Stream.concat(supply.stream(), load.stream()).toList();
    }

    public List<Use> uses() {
        List<Use> uses = new ArrayList<>();
        supply.ifPresent(output -> uses.add(new Use("supply", output.connection())));
        load.ifPresent(output -> uses.add(new Use("load", output.connection())));
        thermometer.ifPresent(sensor -> sensor.connections().forEach(input -> uses.add(new Use("thermometer", input))));
        ambient.ifPresent(sensor -> sensor.connections().forEach(input -> uses.add(new Use("ambient", input))));
        voltmeter.ifPresent(input -> uses.add(new Use("voltmeter", input)));
        cellTaps.forEach(input -> uses.add(new Use("cell-taps", input)));
        relay.ifPresent(contact -> uses.add(new Use("relay", contact)));
        chamber.ifPresent(air -> uses.add(new Use("chamber", air)));
        return uses;
    }
}
