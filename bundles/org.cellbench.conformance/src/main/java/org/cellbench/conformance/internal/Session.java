package org.cellbench.conformance.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cellbench.conformance.Specimen;
import org.cellbench.instrument.driver.Chamber;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.driver.Instrument;
import org.cellbench.instrument.driver.Meter;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.driver.Relay;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.InstrumentException;
import org.jspecify.annotations.Nullable;

/** A driver on a specimen, used as Cellbench uses it. */
final class Session {
    final Driver driver;
    final Role role;
    final Specimen specimen;
    final FaultyWire wire;

    private final List<String> triedOnPurpose;
    private Instrument instrument;
    private @Nullable Object part;

    Session(Driver driver, Role role, List<String> triedOnPurpose, Specimen specimen, FaultyWire wire) {
        this.triedOnPurpose = triedOnPurpose;
        this.driver = driver;
        this.role = role;
        this.specimen = specimen;
        this.wire = wire;
        this.instrument = driver.attach(wire);
    }

    Instrument instrument() {
        return instrument;
    }

    boolean isOutput() {
        return role == Role.SUPPLY || role == Role.LOAD;
    }

    /** As after a hang or a restart of Cellbench: a new object, which knows nothing of what went before. */
    void attachAnew() {
        instrument = driver.attach(wire);
        part = null;
    }

    Identity start() throws InstrumentException {
        Identity identity = instrument.identify();
        instrument.start(identity.model(), driver.model(identity.model()));
        return identity;
    }

    Output output() {
        return (Output) part();
    }

    Relay relay() {
        return (Relay) part();
    }

    Chamber chamber() {
        return (Chamber) part();
    }

    /** Each accessor is called once. */
    Object part() {
        if (part == null) {
            part = switch (role) {
                case SUPPLY, LOAD -> instrument.output(specimen.port(), Map.of());
                case THERMOCOUPLE, VOLTMETER, OHMMETER -> instrument.meter();
                case RELAY -> instrument.relay(specimen.port());
                case CHAMBER -> instrument.chamber();
            };
        }
        return part;
    }

    /** Brings the port into the state in which it is read. */
    void makeReadable() throws InstrumentException {
        if (isOutput()) {
            Outputs.switchOn(this, Outputs.AMPS);
        } else if (role == Role.RELAY) {
            relay().set(true);
        }
        expectTheTruth();
    }

    /** The port's main reading, or 1 for a closed relay. Empty if a meter leaves its input out. */
    Optional<Double> read() throws InstrumentException {
        Meter.Input input = new Meter.Input(specimen.port(), role, role == Role.THERMOCOUPLE ? "K" : "");
        return switch (role) {
            case SUPPLY, LOAD -> Optional.of(output().measure().volts());
            case THERMOCOUPLE, VOLTMETER, OHMMETER ->
                Optional.ofNullable(((Meter) part()).read(Set.of(input)).get(input));
            case RELAY -> Optional.of(relay().isClosed() ? 1.0 : 0.0);
            case CHAMBER -> Optional.of(chamber().celsius());
        };
    }

    void expectTheTruth() throws InstrumentException {
        Optional<Double> reading = read();
        assertTrue(reading.isPresent(), "The input " + specimen.port() + " gave no reading");
        double truth = role == Role.RELAY ? 1 : specimen.expected();
        assertEquals(truth, reading.orElseThrow(), Math.abs(truth) * specimen.tolerance(), "The reading");
    }

    void expectNothingRefused() {
        List<String> refused = specimen.rejected().stream()
                .filter(command -> triedOnPurpose.stream().noneMatch(command::contains))
                .toList();
        assertEquals(List.of(), refused, "What the instrument refused");
    }

    /** A check must leave no current flowing, whatever became of it. */
    void makeSafe() throws InstrumentException {
        wire.spoil(FaultyWire.Fault.NONE);
        wire.lose(message -> false);
        if (isOutput()) {
            output().switchOff();
        } else if (role == Role.RELAY) {
            relay().set(false);
        }
    }
}
