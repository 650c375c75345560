package org.cellbench.notify;

import java.util.List;
import org.cellbench.remote.Replies;
import org.osgi.annotation.versioning.ProviderType;

/** The mail and webhook targets of the running service. Thread-safe. */
@ProviderType
public interface Notifications {
    /**
     * How far behind a target is.
     *
     * @param dropped given up since the service started
     */
    record Backlog(String target, int waiting, long dropped) {}

    /** Sends a notice to every target at once, ahead of what waits and without retrying, and says how each went. */
    List<Replies.Delivered> test(String who);

    List<Backlog> backlogs();
}
