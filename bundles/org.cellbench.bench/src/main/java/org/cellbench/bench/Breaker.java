package org.cellbench.bench;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Switches off the outputs behind one link without a {@link Rig}, for when the process that had the rig is gone. It
 * keeps the drivers that it was made with, even if they are uninstalled later.
 */
@ProviderType
public interface Breaker {
    /**
     * An output or a relay of a channel.
     *
     * @param name as the bench file has it
     * @param key the same in every bench file that names this port at this address
     */
    record Contact(String channel, String name, String key) {}

    List<Contact> contacts();

    /** Loads what {@link #trip} will need. Touches no instrument. */
    void warmUp();

    /**
     * Connects, switches these contacts off, and lets go of the link again.
     *
     * @param hasty gives up early on an instrument that does not answer
     * @param failures hears why a contact is not confirmed off
     * @return when each of those that are confirmed off was told to
     */
    Map<Contact, Instant> trip(Set<Contact> wanted, boolean hasty, BiConsumer<Contact, String> failures);
}
