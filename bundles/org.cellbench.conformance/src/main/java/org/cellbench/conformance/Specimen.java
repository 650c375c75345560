package org.cellbench.conformance;

import java.util.List;
import java.util.OptionalDouble;
import org.cellbench.conformance.internal.FixedSpecimen;
import org.cellbench.conformance.internal.RackSpecimen;
import org.cellbench.instrument.driver.Role;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.LinkSettings;
import org.osgi.annotation.versioning.ConsumerType;

/** An instrument to check a driver against, wired for one role, and what is truly at its terminals. */
@ConsumerType
public interface Specimen extends AutoCloseable {
    /** One of the models of {@code cellbench rack}, with a half-charged NiMH cell on it. */
    static Specimen simulated(String model, Role role) {
        return RackSpecimen.start(model, role);
    }

    /**
     * A real instrument, or a simulator of your own, on a raw socket or a serial port. The checks drive up to 0.4 A
     * through its output for moments, so connect a cell that is neither full nor empty, and stay with it.
     *
     * @param expected what it should read; see {@link #expected}
     */
    static Specimen at(String address, String port, double expected) {
        return new FixedSpecimen(Address.parse(address), port, expected);
    }

    Address address();

    /** The port that is wired. */
    String port();

    /** The cell's volts now, or for a sensor's input its degrees Celsius or its ohms. */
    double expected();

    /** How far a reading may be from that, as a fraction of it. */
    default double tolerance() {
        return 0.1;
    }

    /** The current into the cell, where it is known apart from the instrument. */
    default OptionalDouble trueAmps() {
        return OptionalDouble.empty();
    }

    /** The commands that the instrument has refused or lost, where it can tell. */
    default List<String> rejected() {
        return List.of();
    }

    /** Changes the driver's link settings, as a bench file may. */
    default LinkSettings settings(LinkSettings defaults) {
        return defaults;
    }

    @Override
    default void close() {}
}
