package org.cellbench.remote;

import org.osgi.annotation.versioning.ConsumerType;

/** Follows a service's live stream. */
@ConsumerType
public interface Watcher {
    /** Called once a second while the service is in reach. */
    void status(BenchView status);

    default void happened(Replies.Happening happening) {}

    /** Some happenings were not passed on, as after a restart of the service. The runs' events have them. */
    default void missed() {}

    /** The stream has broken, and is tried again shortly. */
    default void lost(String why) {}
}
