package org.cellbench.lab.internal.run;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.locks.LockSupport;
import org.cellbench.engine.Scheduler;

/** Real time, with one thread for all the channels of a bench. */
final class SystemScheduler implements Scheduler, AutoCloseable {
    /** The system's waits stand still during a suspend, so none is longer than this. */
    private static final long LONGEST_WAIT_MICROS = 100_000;

    private record Entry(long micros, long number, Runnable task) {}

    private final SteadyClock clock;
    private final Optional<Boot> boot;
    private final PriorityQueue<Entry> queue =
            new PriorityQueue<>(Comparator.comparingLong(Entry::micros).thenComparingLong(Entry::number));
    private final Thread thread = Threads.named("channels").newThread(this::serve);
    private long entered;
    private volatile boolean closed;

    SystemScheduler() {
        this(SteadyClock.system());
    }

    SystemScheduler(SteadyClock clock) {
        this.clock = clock;
        this.boot = clock.boot();
        thread.start();
    }

    @Override
    public long micros() {
        return clock.micros();
    }

    @Override
    public Instant wallClock() {
        return Instant.now();
    }

    @Override
    public Optional<Boot> boot() {
        return boot;
    }

    @Override
    public void at(long micros, Runnable task) {
        boolean first;
        synchronized (queue) {
            first = queue.isEmpty() || micros < queue.element().micros;
            queue.add(new Entry(micros, entered++, task));
        }
        if (first) {
            LockSupport.unpark(thread);
        }
    }

    /** A run's tasks catch what they throw. Anything else ends this thread, and the guardian then finds no pulse. */
    private void serve() {
        while (!closed) {
            long wait;
            Entry due;
            synchronized (queue) {
                wait = queue.isEmpty() ? LONGEST_WAIT_MICROS : queue.element().micros - micros();
                due = wait <= 0 ? queue.remove() : null;
            }
            if (due != null) {
                due.task.run();
            } else {
                LockSupport.parkNanos(Math.min(wait, LONGEST_WAIT_MICROS) * 1000);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
    }
}
