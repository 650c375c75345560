package org.cellbench.instrument.link;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Opens one kind of address. Register it as an OSGi service. Where several accept an address, the one with the highest
 * {@link #rank} gets it. Every method may be called from several threads at once.
 */
@ConsumerType
public interface Transport {
    /** A few words for lists, such as "raw TCP socket". */
    String description();

    /**
     * Whether this kind of address is its own. Does no I/O.
     *
     * @throws org.cellbench.core.BadInputException if it is, but is malformed
     */
    boolean accepts(Address address);

    /** Below 0 for a fallback, such as a vendor's library that accepts every address. */
    default int rank() {
        return 0;
    }

    /**
     * Connects, within about the settings' timeout.
     *
     * @throws IOException with the cause and what to try, in whole sentences
     */
    Link open(Address address, LinkSettings settings) throws IOException;

    /**
     * Names the medium that carries an address. All addresses with the same name are served by one thread, so that one
     * instrument's exchange is whole before the next begins, as the instruments behind one GPIB adapter need.
     */
    default String medium(Address address) {
        return address.canonical();
    }

    /** Does ahead of time what would slow the first {@link #open}, such as loading a native library. Opens nothing. */
    default void warmUp() {}

    /** The addresses of this computer's own ports that may have an instrument. Never searches a network. */
    default List<Address> discover() {
        return List.of();
    }
}
