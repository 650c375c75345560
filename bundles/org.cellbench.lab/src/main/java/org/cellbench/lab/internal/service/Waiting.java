package org.cellbench.lab.internal.service;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.Cell;
import org.cellbench.lab.service.PlanQueue;
import org.jspecify.annotations.Nullable;

/** An entry of the queue, without its plan's text, which stays on disk until it is needed. */
final class Waiting {
    private final PlanQueue.Entry entry;
    private final Optional<Cell> cell;
    private final List<String> fitting;
    private volatile String failure = "";

    private Waiting(QueueFolder.Saved saved, Optional<Cell> cell, List<String> fitting) {
        this.entry = new PlanQueue.Entry(
                saved.id(), saved.title(), saved.channel(), saved.cellId(), saved.who(), saved.queued(), "");
        this.cell = cell;
        this.fitting = saved.channel().map(List::of).orElse(fitting);
    }

    /** An entry for a cell, with the channels that can do its plan. */
    static Waiting of(QueueFolder.Saved saved, Cell cell, List<String> fitting) {
        return new Waiting(saved, Optional.of(cell), fitting);
    }

    /** An entry that stays in the queue, and keeps later ones from its named channel, until it is cancelled. */
    static Waiting failed(QueueFolder.Saved saved, String why) {
        Waiting waiting = new Waiting(saved, Optional.empty(), List.of());
        waiting.fail(why);
        return waiting;
    }

    int id() {
        return entry.id();
    }

    void fail(String why) {
        failure = "It cannot start, so cancel it. " + why;
    }

    boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** The first of the free channels that it may take. Nobody is there to see that a channel holds another kind of cell. */
    Optional<String> pick(List<String> free, Map<String, Cell> lastCells) {
        return free.stream()
                .filter(fitting::contains)
                .filter(channel -> entry.channel().isPresent() || (!hasFailed() && suits(lastCells.get(channel))))
                .findFirst();
    }

    private boolean suits(@Nullable Cell last) {
        return last == null
                || cell.filter(own -> own.chemistry().equals(last.chemistry())
                                && own.series() == last.series()
                                && own.capacityAh() == last.capacityAh())
                        .isPresent();
    }

    PlanQueue.Entry entry(boolean held) {
        String why = entry.channel()
                .map(channel -> "It waits for its turn on " + channel + ".")
                .orElse("It waits for a free channel that can do the plan and last held this kind of cell, or none.");
        return new PlanQueue.Entry(
                entry.id(),
                entry.plan(),
                entry.channel(),
                entry.cellId(),
                entry.who(),
                entry.queued(),
                hasFailed() ? failure : held ? "The queue is held." : why);
    }
}
