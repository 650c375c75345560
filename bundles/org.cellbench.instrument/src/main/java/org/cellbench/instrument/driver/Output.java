package org.cellbench.instrument.driver;

import java.util.Optional;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.link.InstrumentException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A supply's output, a load's input, or the terminals of a source-measure unit. Cellbench calls {@link #prepare},
 * {@link #switchOn}, {@link #isOn}, then reads and perhaps {@link #adjust}s it, and ends with {@link #switchOff} and
 * {@link #isOn}. Charge is counted from and to the last message that a switching or adjusting call writes, so those
 * calls send their command and read nothing back.
 */
@ConsumerType
public interface Output {
    /** Voltage and current, taken as nearly together as the instrument can. Positive current charges the cell. */
    record Reading(double volts, double amps) {}

    /**
     * With the output off, sets its mode, level and limit, arms what protection the model has, and reads all of it back.
     * A load without the setpoint's power or resistance mode sinks {@link Setpoint#amps} and is adjusted at every sample.
     *
     * @param protection where the instrument should stop by itself. A maximum may be infinite
     * @throws InstrumentException refused, if the instrument does not take the level or the limit
     */
    void prepare(Setpoint setpoint, Protection protection) throws InstrumentException;

    /**
     * As {@link #prepare}, for no current at all. An output that cannot read the cell while it is off is switched on like
     * this at rest, if the channel has nothing else to read the cell with.
     */
    default void prepareToListen(Protection protection) throws InstrumentException {
        prepare(Setpoint.charge(0, protection.maxVolts()), protection);
    }

    /**
     * With the output on, sends what differs in a setpoint of the same direction.
     *
     * @return false, with nothing sent, if the output must go off for it, as for another mode or range
     */
    default boolean adjust(Setpoint setpoint) throws InstrumentException {
        return false;
    }

    /** Reads back what {@link #adjust} sent. If it sent nothing, there is nothing to do. */
    default void confirm() throws InstrumentException {}

    void switchOn() throws InstrumentException;

    /** Safe to repeat. It may come at any time: before {@link Instrument#start}, and after any failure. */
    void switchOff() throws InstrumentException;

    /** Asks the instrument. */
    boolean isOn() throws InstrumentException;

    /** What has shut the output down, such as "over-voltage protection", where the instrument can say. */
    default Optional<String> tripped() throws InstrumentException {
        return Optional.empty();
    }

    /** A fresh reading at the terminals. An overload or a missing reply is an exception, never a number. */
    double volts() throws InstrumentException;

    /** A fresh reading, as {@link #volts}. Positive charges the cell, so a load's is negative. */
    double amps() throws InstrumentException;

    /** Override it where one exchange gives both. */
    default Reading measure() throws InstrumentException {
        return new Reading(volts(), amps());
    }
}
