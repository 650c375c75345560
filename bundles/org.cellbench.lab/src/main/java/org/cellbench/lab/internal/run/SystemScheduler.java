package org.cellbench.lab.internal.run;

import java.time.Instant;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.cellbench.engine.Scheduler;

/** Real time, with one thread for all the channels of a bench. */
final class SystemScheduler implements Scheduler, AutoCloseable {
    private final long originNanos = System.nanoTime();
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, Threads.named("channels"), new ThreadPoolExecutor.DiscardPolicy());

    @Override
    public long micros() {
        return (System.nanoTime() - originNanos) / 1000;
    }

    @Override
    public Instant wallClock() {
        return Instant.now();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // A run's tasks catch what they throw.
    public void at(long micros, Runnable task) {
        timer.schedule(task, micros - micros(), TimeUnit.MICROSECONDS);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
