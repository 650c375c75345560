package org.cellbench.bench.internal.file;

import java.util.List;
import java.util.stream.Stream;
import org.cellbench.bench.internal.sensor.Thermistor;
import org.cellbench.bench.internal.sensor.Thermocouple;

/** Where a temperature comes from. */
public sealed interface SensorEntry {
    /** The inputs that it needs. */
    List<Connection> connections();

    /** A thermocouple that the instrument converts by itself. */
    record Direct(Connection input, String type) implements SensorEntry {
        @Override
        public List<Connection> connections() {
            return List.of(input);
        }
    }

    /** A thermocouple on a voltmeter. */
    record Millivolts(Connection input, Thermocouple type, SensorEntry coldJunction) implements SensorEntry {
        @Override
        public List<Connection> connections() {
            return Stream.concat(Stream.of(input), coldJunction.connections().stream())
                    .toList();
        }
    }

    /** A thermistor on an ohmmeter. */
    record Ohms(Connection input, Thermistor curve) implements SensorEntry {
        @Override
        public List<Connection> connections() {
            return List.of(input);
        }
    }

    /** A cold junction that is kept at a known temperature. */
    record Fixed(double celsius) implements SensorEntry {
        @Override
        public List<Connection> connections() {
            return List.of();
        }
    }
}
