package org.cellbench.bench;

import java.util.List;
import org.cellbench.instrument.channel.Abilities;
import org.cellbench.instrument.channel.ChannelPort;
import org.osgi.annotation.versioning.ProviderType;

/** The connected instruments of a bench. */
@ProviderType
public interface Rig extends AutoCloseable {
    /** In the bench file's order. */
    List<ChannelPort> channels();

    /** The same channels' abilities, now that each instrument has said which model it is. */
    List<Abilities> abilities();

    /** Switches every output off once more and closes the links, within a bounded time. */
    @Override
    void close();
}
