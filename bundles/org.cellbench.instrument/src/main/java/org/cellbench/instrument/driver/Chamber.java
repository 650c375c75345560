package org.cellbench.instrument.driver;

import org.cellbench.instrument.link.InstrumentException;
import org.osgi.annotation.versioning.ConsumerType;

/** A climate chamber. */
@ConsumerType
public interface Chamber {
    /**
     * The measured temperature of its air.
     *
     * @throws InstrumentException a bad reading, while the chamber has an alarm
     */
    double celsius() throws InstrumentException;

    /** Sets the temperature, reads it back, and starts the chamber. Does not wait for it to get there. */
    void setTemperature(double celsius) throws InstrumentException;
}
