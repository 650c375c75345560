package org.cellbench.lab.service;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.cellbench.core.Problems;
import org.cellbench.lab.Order;
import org.osgi.annotation.versioning.ProviderType;

/** Feeds plans to free channels, first come first served. It outlasts the process. Thread-safe. */
@ProviderType
public interface PlanQueue {
    /**
     * One run to be.
     *
     * @param channel empty for any channel that can do the plan and whose last run, if any, was on the same kind of cell
     * @param waiting why it has not started
     */
    record Entry(
            int id, String plan, Optional<String> channel, String cellId, String who, Instant queued, String waiting) {}

    /** Checks a plan, and adds an entry for each of the order's channels, or one for any channel if it names none. */
    List<Entry> add(Order order, String who, Problems problems);

    List<Entry> entries();

    void cancel(int entry, String who);

    boolean isHeld();

    /** While the queue is held, nothing starts from it. */
    void hold(boolean held, String who);
}
