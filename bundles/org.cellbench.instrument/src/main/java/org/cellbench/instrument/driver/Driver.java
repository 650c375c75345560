package org.cellbench.instrument.driver;

import java.util.List;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Wire;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Knows one family of instruments. Register it as an OSGi service. Its own methods do no I/O, return at once, and may be
 * called from any thread.
 */
@ConsumerType
public interface Driver {
    /** What bench files call it: lower-case letters, digits and hyphens, such as {@code rigol-dp800}. */
    String id();

    /** A few words for lists, such as "Rigol DP800 supplies". */
    String description();

    /** The names of the models whose ranges it knows, for lists. */
    default List<String> models() {
        return List.of();
    }

    /** The family's defaults for this kind of address. A bench file may change each of them. */
    default LinkSettings settings(Address address) {
        return LinkSettings.DEFAULT;
    }

    /**
     * What a model has, so that a bench and a plan can be checked without the instrument.
     *
     * @param name a model's name. For an empty or unknown one, give the most that any of the family can do
     */
    Model model(String name);

    /** How many replies a reading of an output takes. With the link's pauses it gives the shortest sample period. */
    default int queriesPerSample() {
        return 2;
    }

    /** The lines that make one of the family say who it is. They are tried when a bench file names no driver. */
    default List<String> greeting(Address address) {
        return List.of("*IDN?");
    }

    /** Whether a reply to a greeting picks this driver. By default it must be named in the bench file. */
    default boolean recognises(Identity identity) {
        return false;
    }

    /** Whether it can drive the instrument that gave this to {@link Instrument#identify}. */
    default boolean accepts(Identity identity) {
        return true;
    }

    /** Makes the object that talks to one instrument. The wire may not be connected yet. */
    Instrument attach(Wire wire);
}
