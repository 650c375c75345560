package org.cellbench.bench.internal.rig;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.cellbench.bench.internal.file.Connection;
import org.cellbench.bench.internal.file.SensorEntry;
import org.cellbench.bench.internal.sensor.Correction;
import org.cellbench.bench.internal.station.Priority;
import org.cellbench.bench.internal.station.Station;
import org.cellbench.bench.internal.station.Switchboard;
import org.cellbench.instrument.channel.ChamberPort;
import org.cellbench.instrument.channel.ChannelException;
import org.cellbench.instrument.channel.ChannelException.Kind;
import org.cellbench.instrument.driver.Meter;
import org.cellbench.instrument.driver.Role;

/** The meters and chambers of a bench, which its channels share. */
final class Sensors {
    /** A drop to exactly 0 by more than this is how some readers show an open thermocouple. */
    private static final double SUDDEN_CELSIUS = 5;
    /** No thermocouple reads outside these. */
    private static final double COLDEST = -270;

    private static final double HOTTEST = 1820;

    /** A source of one slowly changing number. */
    interface Thermometer {
        CompletableFuture<Double> read(long previousSampleMicros);
    }

    /** A chamber, which is also the thermometer of its air. */
    record Air(String name, Station station, Scans<String> scans) implements ChamberPort, Thermometer {
        @Override
        public CompletableFuture<Void> setTemperature(double celsius) {
            return Futures.unwrapped(station.submit(Priority.NORMAL, instrument -> {
                        instrument.chamber().setTemperature(celsius);
                        return celsius;
                    })
                    .thenAccept(set -> {}));
        }

        @Override
        public CompletableFuture<Double> read(long previousSampleMicros) {
            return scans.recent(name, previousSampleMicros)
                    .thenApply(value -> value.orElseThrow(
                            () -> new ChannelException(Kind.READING, name + " gives no temperature.")));
        }
    }

    private final Switchboard switchboard;
    private final LongSupplier clock;
    private final Map<String, Scans<Meter.Input>> meters = new HashMap<>();
    private final Map<String, Air> chambers = new HashMap<>();

    Sensors(Switchboard switchboard, LongSupplier clock) {
        this.switchboard = switchboard;
        this.clock = clock;
    }

    Supplier<CompletableFuture<Double>> voltmeter(Connection port) {
        Scans<Meter.Input> scans = meter(port);
        Meter.Input input = scans.expect(new Meter.Input(port.port(), Role.VOLTMETER, ""));
        return () -> scans.fresh(input)
                .thenApply(volts -> volts.orElseThrow(() ->
                        new ChannelException(Kind.READING, port + " reads an overload. Check the leads to the cell.")));
    }

    Air chamber(Connection port) {
        return chambers.computeIfAbsent(port.instrument(), name -> {
            Station station = switchboard.station(name);
            return new Air(
                    name,
                    station,
                    new Scans<>(
                            station,
                            (instrument, any) ->
                                    Map.of(name, instrument.chamber().celsius()),
                            clock));
        });
    }

    Thermometer thermometer(SensorEntry sensor) {
        if (sensor instanceof SensorEntry.Direct direct) {
            return thermocouple(direct);
        } else if (sensor instanceof SensorEntry.Ohms thermistor) {
            Thermometer ohms = input(thermistor.input(), "");
            return previous -> ohms.read(previous)
                    .thenApply(value -> converted(thermistor.curve().celsius(value), thermistor.input()));
        } else if (sensor instanceof SensorEntry.Millivolts couple) {
            Thermometer volts = input(couple.input(), "");
            Thermometer junction = thermometer(couple.coldJunction());
            return previous -> volts.read(previous)
                    .thenCombine(
                            junction.read(previous),
                            (hot, cold) -> converted(couple.type().celsius(hot * 1000, cold), couple.input()));
        }
        return previous -> CompletableFuture.completedFuture(((SensorEntry.Fixed) sensor).celsius());
    }

    private Thermometer thermocouple(SensorEntry.Direct sensor) {
        Thermometer celsius = input(sensor.input(), sensor.type());
        AtomicReference<Double> lastValid = new AtomicReference<>(0.0);
        return previous -> celsius.read(previous).thenApply(value -> {
            boolean suddenZero = value == 0 && Math.abs(Objects.requireNonNull(lastValid.get())) > SUDDEN_CELSIUS;
            if (suddenZero || value < COLDEST || value > HOTTEST) {
                throw open(sensor.input());
            }
            lastValid.set(value);
            return value;
        });
    }

    private Thermometer input(Connection port, String type) {
        Scans<Meter.Input> scans = meter(port);
        Meter.Input input = scans.expect(new Meter.Input(port.port(), port.role(), type));
        return previous -> scans.recent(input, previous).thenApply(value -> value.orElseThrow(() -> open(port)));
    }

    private Scans<Meter.Input> meter(Connection port) {
        return meters.computeIfAbsent(
                port.instrument(),
                name -> new Scans<>(
                        switchboard.station(name),
                        (instrument, inputs) -> instrument.meter().read(inputs),
                        clock));
    }

    private static double converted(OptionalDouble celsius, Connection port) {
        return Correction.round(celsius.orElseThrow(() -> open(port)), Correction.CELSIUS_DECIMALS);
    }

    private static ChannelException open(Connection port) {
        return new ChannelException(
                Kind.READING,
                port + " gives no valid temperature: its "
                        + (port.role() == Role.OHMMETER ? "thermistor" : "thermocouple")
                        + " is open or shorted. Check its wires.");
    }
}
