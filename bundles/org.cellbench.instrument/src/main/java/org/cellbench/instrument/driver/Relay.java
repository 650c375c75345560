package org.cellbench.instrument.driver;

import org.cellbench.instrument.link.InstrumentException;
import org.osgi.annotation.versioning.ConsumerType;

/** A contact between a cell and its instruments. It is closed before an output goes on, and opened after it is off. */
@ConsumerType
public interface Relay {
    /** Safe to repeat. Opening may come at any time, as {@link Output#switchOff} may. */
    void set(boolean closed) throws InstrumentException;

    /** Asks the instrument. */
    boolean isClosed() throws InstrumentException;
}
