package org.cellbench.lab.internal.service;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Problems;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.RunState;
import org.cellbench.lab.LiveBench;
import org.cellbench.lab.Order;
import org.cellbench.lab.RunStatus;
import org.cellbench.lab.internal.run.Threads;
import org.cellbench.lab.service.PlanQueue;

/** The queue, and the thread that feeds it to the bench. Looking at it never waits for a disk or a start. */
final class StoredQueue implements PlanQueue {
    private static final int MOST_ENTRIES = 1000;
    private static final long LOOK_MILLIS = 500;

    private final LiveBench bench;
    private final QueueFolder folder;
    private final Supplier<List<RunStatus>> latestRuns;
    private final Consumer<String> warnings;
    private final List<Waiting> waiting = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService feeder = Executors.newSingleThreadScheduledExecutor(Threads.named("queue"));
    private volatile boolean held;
    private int lastId;
    private String lastTrouble = "";

    StoredQueue(LiveBench bench, QueueFolder folder, Supplier<List<RunStatus>> latestRuns, Consumer<String> warnings) {
        this.bench = bench;
        this.folder = folder;
        this.latestRuns = latestRuns;
        this.warnings = warnings;
    }

    /** A damaged file holds the queue, since the order of what is left may matter, but never keeps runs from going on. */
    synchronized void load(List<RunStatus> history, Consumer<String> damage) {
        Set<String> begun = history.stream()
                .map(run -> run.header().facts().getOrDefault(QueueFolder.FACT, ""))
                .collect(Collectors.toSet());
        List<Runnable> readings = new ArrayList<>();
        readings.add(() -> {
            QueueFolder.State state = folder.state();
            held = state.held();
            lastId = Math.max(lastId, state.lastId());
        });
        for (int id : folder.ids()) {
            lastId = id;
            readings.add(() -> restore(folder.entry(id), begun));
        }
        for (Runnable reading : readings) {
            try {
                reading.run();
            } catch (BadInputException e) {
                held = true;
                damage.accept(
                        "The queue is held, since one of its files is damaged. Remove the file, and release the queue. "
                                + e.getMessage());
            }
        }
    }

    private void restore(QueueFolder.Saved saved, Set<String> begun) {
        if (begun.contains(saved.mark())) {
            folder.remove(saved.id());
            return;
        }
        try {
            LiveBench.Fit fit = bench.fit(saved.order(saved.channel().stream().toList()), new Problems());
            waiting.add(Waiting.of(saved, fit.plan().program().cell(), fit.channels()));
        } catch (BadInputException e) {
            waiting.add(Waiting.failed(saved, String.valueOf(e.getMessage())));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // feed() lets nothing escape.
    void begin() {
        feeder.scheduleWithFixedDelay(this::feed, 0, LOOK_MILLIS, TimeUnit.MILLISECONDS);
    }

    void end() {
        feeder.shutdown();
    }

    @Override
    public synchronized List<Entry> add(Order order, String who, Problems problems) {
        LiveBench.Fit fit = bench.fit(order, problems);
        List<Optional<String>> channels = order.channels().isEmpty()
                ? List.of(Optional.empty())
                : fit.channels().stream().map(Optional::of).toList();
        if (waiting.size() + channels.size() > MOST_ENTRIES) {
            throw new BadInputException("The queue takes " + MOST_ENTRIES + " entries at most. Cancel some, or wait.");
        }
        List<QueueFolder.Saved> added = new ArrayList<>();
        for (int i = 0; i < channels.size(); i++) {
            added.add(new QueueFolder.Saved(
                    ++lastId,
                    fit.plan().name(),
                    channels.get(i),
                    order.cellIds().isEmpty() ? "" : order.cellIds().get(i),
                    who,
                    Instant.now(),
                    order.plan().plan(),
                    order.plan().texts(),
                    order.parameters(),
                    order.facts()));
        }
        save(added, who);
        List<Waiting> entries = added.stream()
                .map(saved -> Waiting.of(saved, fit.plan().program().cell(), fit.channels()))
                .toList();
        waiting.addAll(entries);
        return entries.stream().map(entry -> entry.entry(held)).toList();
    }

    /** Entries that were refused must not turn up after a restart. */
    private void save(List<QueueFolder.Saved> added, String who) {
        try {
            folder.save(new QueueFolder.State(lastId, held));
            for (QueueFolder.Saved saved : added) {
                folder.save(saved);
                bench.record(
                        who,
                        "queue",
                        "Entry " + saved.id() + ": " + saved.title() + " on "
                                + saved.channel().orElse("any channel"));
            }
        } catch (UnreachableException e) {
            added.forEach(saved -> folder.remove(saved.id()));
            throw e;
        }
    }

    @Override
    public List<Entry> entries() {
        return waiting.stream().map(entry -> entry.entry(held)).toList();
    }

    @Override
    public synchronized void cancel(int entry, String who) {
        if (waiting.stream().noneMatch(each -> each.id() == entry)) {
            throw new BadInputException(
                    "Entry " + entry + " is not in the queue. It may have started: see `cellbench status`.");
        }
        folder.remove(entry);
        waiting.removeIf(each -> each.id() == entry);
        bench.record(who, "cancel", "Entry " + entry);
    }

    @Override
    public boolean isHeld() {
        return held;
    }

    @Override
    public synchronized void hold(boolean wanted, String who) {
        // Should the disk fail, the queue is left held rather than going.
        held |= wanted;
        folder.save(new QueueFolder.State(lastId, wanted));
        bench.record(who, wanted ? "hold-queue" : "release-queue", "");
        held = wanted;
    }

    /** Holds the queue and switches off without waiting for anything, and once more if an entry was just starting. */
    List<String> holdDuring(Supplier<List<String>> switchOff) {
        held = true;
        List<String> unconfirmed = switchOff.get();
        synchronized (this) {
            held = true;
            if (bench.status().stream().anyMatch(run -> run.state() == RunState.RUNNING)) {
                unconfirmed = switchOff.get();
            }
            folder.save(new QueueFolder.State(lastId, true));
        }
        return unconfirmed;
    }

    synchronized void feed() {
        if (waiting.isEmpty()) {
            return;
        }
        try {
            List<String> free = new ArrayList<>(bench.freeChannels());
            Map<String, Cell> lastCells = latestRuns.get().stream()
                    .collect(Collectors.toMap(
                            run -> run.header().channel(), run -> run.header().cell()));
            for (Waiting entry : waiting) {
                entry.pick(free, lastCells).ifPresent(channel -> {
                    free.remove(channel);
                    if (!entry.hasFailed() && !held && !feeder.isShutdown()) {
                        start(entry, channel);
                    }
                });
            }
            lastTrouble = "";
        } catch (RuntimeException e) {
            String trouble = "The queue cannot go on for now. " + e.getMessage();
            if (!trouble.equals(lastTrouble) && !feeder.isShutdown()) {
                warnings.accept(trouble);
            }
            lastTrouble = trouble;
        }
    }

    private void start(Waiting entry, String channel) {
        try {
            QueueFolder.Saved saved = folder.entry(entry.id());
            bench.start(saved.order(List.of(channel)), saved.who(), new Problems());
        } catch (BadInputException e) {
            // Unless an operator has just taken the channel, trying again would not help.
            if (bench.freeChannels().contains(channel)) {
                entry.fail(String.valueOf(e.getMessage()));
                warnings.accept("Entry " + entry.id() + " of the queue cannot start. " + e.getMessage());
            }
            return;
        }
        waiting.remove(entry);
        folder.remove(entry.id());
    }
}
