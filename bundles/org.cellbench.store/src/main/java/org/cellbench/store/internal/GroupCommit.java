package org.cellbench.store.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.cellbench.core.UnreachableException;
import org.cellbench.store.internal.OpenRun.Delivery;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseWriter;
import org.cellbench.store.internal.tables.Progress;
import org.jspecify.annotations.Nullable;

/** The thread that commits what all runs have handed in, in one transaction. What fails is kept and tried again. */
final class GroupCommit implements RunRecorder.Destination, AutoCloseable {
    /** Leaves the commit itself half of the second that a crash may cost. */
    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    /** So much is worth a commit before its time. */
    private static final long EARLY_BYTES = 4 << 20;
    /** With so much waiting, runs are held back. As much again may be in the commit under way. */
    private static final long MOST_BYTES = 16 << 20;
    /** A run with less than this waiting is never held back. It is more than a block, so real time never waits. */
    private static final long ALLOWANCE_BYTES = 64 << 10;

    private final DataFolder folder;
    private final DatabaseWriter database;
    private final Duration stallLimit;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition wanted = lock.newCondition();
    private final Condition progressed = lock.newCondition();
    /** Weak, so that a service that runs for months keeps nothing of the runs that have ended. */
    private final Set<OpenRun> admitted = Collections.newSetFromMap(new WeakHashMap<>());

    private Map<OpenRun, Delivery> waiting = new LinkedHashMap<>();
    private long waitingBytes;
    private long roundsWanted;
    private long roundsBegun;
    private long roundsDone;
    private long begunNanos = System.nanoTime();
    private @Nullable UnreachableException failure;
    private boolean closed;

    private GroupCommit(DataFolder folder, DatabaseWriter database, Duration stallLimit) {
        this.stallLimit = stallLimit;
        this.folder = folder;
        this.database = database;
    }

    /** A commit counts as failed after {@code stallLimit}, so that runs do not go on unrecorded behind a hung disk. */
    static GroupCommit start(DataFolder folder, DatabaseWriter database, Duration stallLimit) {
        GroupCommit commits = new GroupCommit(folder, database, stallLimit);
        Thread thread = new Thread(commits::commitUntilClosed, "store");
        thread.setDaemon(true);
        thread.start();
        return commits;
    }

    OpenRun admit(Progress progress) {
        OpenRun run = new OpenRun(progress);
        locked(() -> admitted.add(run));
        return run;
    }

    /** Takes no more from a run's present writer, and waits until what it has handed in is on disk. */
    void dismiss(int id) {
        locked(() -> admitted.removeIf(run -> run.id() == id));
        flush();
    }

    @Override
    public void deliver(OpenRun run, Delivery delivery) {
        locked(() -> {
            if (closed || !admitted.contains(run)) {
                throw new IllegalStateException("The writer of run " + run.id() + " has been closed or replaced");
            }
            waitingBytes += delivery.batch().size();
            enqueue(waiting, run, delivery);
            if (waitingBytes >= EARLY_BYTES) {
                wanted.signal();
            }
            awaitProgressWhile(() -> waitingBytes > MOST_BYTES && failure == null && exceedsAllowance(run));
        });
    }

    private static void enqueue(Map<OpenRun, Delivery> queue, OpenRun run, Delivery later) {
        Delivery earlier = queue.get(run);
        Batch all = earlier == null ? new Batch() : earlier.batch();
        all.takeOver(later.batch());
        queue.put(run, new Delivery(all, later.tail(), later.checkpoint()));
    }

    private boolean exceedsAllowance(OpenRun run) {
        Delivery delivery = waiting.get(run);
        return delivery != null && delivery.batch().size() > ALLOWANCE_BYTES;
    }

    void flush() {
        locked(() -> {
            if (!closed) {
                awaitNextRound();
            }
        });
    }

    @Override
    public void close() {
        locked(() -> {
            if (!closed) {
                closed = true;
                awaitNextRound();
            }
        });
    }

    private void awaitNextRound() {
        long round = roundsBegun + 1;
        roundsWanted = round;
        wanted.signal();
        awaitProgressWhile(() -> roundsDone < round);
    }

    private void awaitProgressWhile(BooleanSupplier behind) {
        awaitWhile(progressed, () -> behind.getAsBoolean() && !isStalled(), () -> PERIOD_NANOS);
        requireHealth();
    }

    private boolean isStalled() {
        return roundsBegun > roundsDone && System.nanoTime() - begunNanos > stallLimit.toNanos();
    }

    private void requireHealth() {
        if (isStalled()) {
            throw folder.cannot("write to", new IOException("the disk does not answer"));
        } else if (failure != null) {
            throw new UnreachableException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private void commitUntilClosed() {
        while (awaitWork()) {
            Map<OpenRun, Delivery> round = beginRound();
            try {
                commit(round);
                endRound(new LinkedHashMap<>(), null);
            } catch (UnreachableException e) {
                endRound(round, e);
            } catch (RuntimeException | OutOfMemoryError e) {
                endRound(round, folder.cannot("write to", e));
            }
        }
    }

    private boolean awaitWork() {
        lock.lock();
        try {
            LongSupplier left = () -> PERIOD_NANOS - (System.nanoTime() - begunNanos);
            awaitWhile(wanted, () -> !isUrgent() && left.getAsLong() > 0, left);
            return !closed || roundsWanted > roundsBegun;
        } finally {
            lock.unlock();
        }
    }

    private boolean isUrgent() {
        return closed || roundsWanted > roundsBegun || (waitingBytes >= EARLY_BYTES && failure == null);
    }

    private Map<OpenRun, Delivery> beginRound() {
        lock.lock();
        try {
            Map<OpenRun, Delivery> round = waiting;
            waiting = new LinkedHashMap<>();
            waitingBytes = 0;
            roundsBegun++;
            begunNanos = System.nanoTime();
            progressed.signalAll();
            return round;
        } finally {
            lock.unlock();
        }
    }

    private void commit(Map<OpenRun, Delivery> round) {
        if (round.isEmpty()) {
            return;
        }
        List<Runnable> committed = database.commit(sql -> {
            List<Runnable> written = new ArrayList<>();
            for (Map.Entry<OpenRun, Delivery> delivery : round.entrySet()) {
                written.add(delivery.getKey().write(sql, database.session(), delivery.getValue()));
            }
            return written;
        });
        committed.forEach(Runnable::run);
    }

    private void endRound(Map<OpenRun, Delivery> unwritten, @Nullable UnreachableException outcome) {
        locked(() -> {
            if (!unwritten.isEmpty()) {
                unwritten
                        .values()
                        .forEach(delivery -> waitingBytes += delivery.batch().size());
                waiting.forEach((run, later) -> enqueue(unwritten, run, later));
                waiting = unwritten;
            }
            failure = outcome;
            roundsDone++;
            progressed.signalAll();
        });
    }

    private void locked(Runnable action) {
        lock.lock();
        try {
            action.run();
        } finally {
            lock.unlock();
        }
    }

    /** A thread that is told to stop still needs its last records written, so an interrupt is only passed on. */
    private static void awaitWhile(Condition signal, BooleanSupplier condition, LongSupplier nanos) {
        boolean interrupted = false;
        while (condition.getAsBoolean()) {
            try {
                signal.awaitNanos(nanos.getAsLong());
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
