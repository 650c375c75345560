package org.cellbench.instrument.driver;

import java.util.Locale;

/** What a port can be used for. */
public enum Role {
    /** An {@link Output} that charges. */
    SUPPLY,
    /** An {@link Output} that discharges. */
    LOAD,
    /** An input of the {@link Meter} that reads a thermocouple in degrees Celsius. */
    THERMOCOUPLE,
    /** An input of the {@link Meter} that reads volts. */
    VOLTMETER,
    /** An input of the {@link Meter} that reads ohms, as of a thermistor. */
    OHMMETER,
    RELAY,
    CHAMBER;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
