package org.cellbench.instrument.driver;

import java.util.Map;
import java.util.Set;
import org.cellbench.instrument.link.InstrumentException;
import org.osgi.annotation.versioning.ConsumerType;

/** The inputs of a thermometer, a scanner or a voltmeter. */
@ConsumerType
public interface Meter {
    /**
     * One input and what to measure on it. A port is only ever asked for in one way.
     *
     * @param role {@link Role#THERMOCOUPLE}, {@link Role#VOLTMETER} or {@link Role#OHMMETER}
     * @param type a thermocouple's letter in upper case, else empty
     */
    record Input(String port, Role role, String type) {}

    /**
     * Measures the inputs afresh, in one scan where the instrument can, and sets up those that it has not met since
     * {@link Instrument#start}.
     *
     * @return degrees Celsius, volts or ohms. An input that is open or overloaded is left out, and fails only its channel
     */
    Map<Input, Double> read(Set<Input> inputs) throws InstrumentException;
}
