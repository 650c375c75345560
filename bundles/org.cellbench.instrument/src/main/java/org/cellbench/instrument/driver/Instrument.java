package org.cellbench.instrument.driver;

import java.util.Map;
import org.cellbench.instrument.link.InstrumentException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One instrument, for as long as a bench is connected. Implement the accessors for the roles that its {@link Model}
 * lists: no other is called. They do no I/O, and each is called once for a port.
 *
 * <p>A call that throws anything, or that makes no progress on the wire for some seconds, fails only the channels that
 * use this instrument. After a hang the object is dropped and a new one is attached.
 */
@ConsumerType
public interface Instrument {
    /**
     * Asks who it is. This comes first on a new link and after every failure, and must bring the link back in step: read
     * past late replies to earlier queries until the identity arrives.
     */
    Identity identify() throws InstrumentException;

    /**
     * Makes it ready for use after {@link #identify}: remote mode, an empty error queue. It may have been without power,
     * so forget what it was set to. It may also have outputs on, so change none and never reset it.
     *
     * @param name its model's, from the bench file or else from its identity
     * @param expected what the driver gave for that name
     * @return that, or something better where the instrument can tell, as of its modules
     */
    default Model start(String name, Model expected) throws InstrumentException {
        return expected;
    }

    /**
     * A supply's output, a load's input, or the terminals of an instrument that is both.
     *
     * @param options those of the port's options that the bench file sets
     */
    default Output output(String port, Map<String, Boolean> options) {
        throw new UnsupportedOperationException("The driver lists a supply or a load, but has no output.");
    }

    /** Its thermocouple, voltage and resistance inputs. */
    default Meter meter() {
        throw new UnsupportedOperationException("The driver lists inputs, but has no meter.");
    }

    default Relay relay(String port) {
        throw new UnsupportedOperationException("The driver lists a relay, but has none.");
    }

    default Chamber chamber() {
        throw new UnsupportedOperationException("The driver lists a chamber, but has none.");
    }
}
