package org.cellbench.conformance.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.conformance.Specimen;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.instrument.simulation.Racks;

/** One simulated instrument, in a rack of one channel. */
public record RackSpecimen(Rack rack, Role role, Address address, String port) implements Specimen {
    /** The rack's thermistor has this at 25 degrees. */
    private static final double THERMISTOR_OHMS = 10_000;

    private static final double CELSIUS = 25;

    public static RackSpecimen start(String model, Role role) {
        RackLayout.Role place = switch (role) {
            case SUPPLY -> RackLayout.Role.SUPPLY;
            case LOAD -> RackLayout.Role.LOAD;
            case THERMOCOUPLE, OHMMETER -> RackLayout.Role.THERMOMETER;
            case VOLTMETER -> RackLayout.Role.VOLTMETER;
            case RELAY -> RackLayout.Role.RELAY;
            case CHAMBER -> RackLayout.Role.CHAMBER;
        };
        Rack rack = Components.one(Racks.class)
                .start(new RackLayout()
                        .channels(1)
                        .timing(RackLayout.Timing.INSTANT)
                        .condition("soc", "50%")
                        .condition("ambient", CELSIUS + " degC")
                        .sensor(role == Role.OHMMETER ? RackLayout.Sensor.THERMISTOR : RackLayout.Sensor.K)
                        .models(RackLayout.Role.SUPPLY, role == Role.LOAD ? RackLayout.NONE : "generic-supply")
                        .models(RackLayout.Role.LOAD, RackLayout.NONE)
                        .models(RackLayout.Role.THERMOMETER, RackLayout.NONE)
                        .models(place, model));
        Matcher wired = Pattern.compile(place.name().toLowerCase(Locale.ROOT) + ": (?:\\{at: )?(\\w+)(?:/(\\w+))?")
                .matcher(rack.benchFile().substring(rack.benchFile().indexOf("channels:")));
        if (!wired.find()) {
            rack.close();
            throw new IllegalArgumentException("The rack did not wire " + model + " as " + role.word());
        }
        Rack.Served served = rack.instruments().stream()
                .filter(instrument -> instrument.name().equals(wired.group(1)))
                .findFirst()
                .orElseThrow();
        return new RackSpecimen(
                rack, role, Address.parse(served.address()), Objects.requireNonNullElse(wired.group(2), "1"));
    }

    @Override
    public double expected() {
        return switch (role) {
            case THERMOCOUPLE, CHAMBER -> CELSIUS;
            case OHMMETER -> THERMISTOR_OHMS;
            default -> cell().volts();
        };
    }

    @Override
    public double tolerance() {
        return 0.03;
    }

    @Override
    public OptionalDouble trueAmps() {
        return OptionalDouble.of(cell().amps());
    }

    @Override
    public List<String> rejected() {
        return rack.ledger().rejected();
    }

    /** This rack needs no pauses, and the long timeout is for a busy computer: no check waits for it to run out. */
    @Override
    public LinkSettings settings(LinkSettings defaults) {
        return defaults.with("pacing", defaults.terminator().isEmpty() ? "5 ms" : "none")
                .with("timeout", "10 s");
    }

    @Override
    public void close() {
        rack.close();
    }

    private RackLedger.CellAccount cell() {
        return rack.ledger().channel(rack.channels().get(0));
    }
}
