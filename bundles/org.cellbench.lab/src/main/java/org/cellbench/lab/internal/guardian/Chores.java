package org.cellbench.lab.internal.guardian;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Threads and waits. Nothing here is ever interrupted on purpose, so an interrupt only cuts a wait short. */
final class Chores {
    private Chores() {}

    /** Runs a task on a new thread that does not keep the process alive. */
    static CompletableFuture<Void> aside(String name, Runnable task) {
        return CompletableFuture.runAsync(task, work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Says whether it has ended, in whichever way, within the time. */
    static boolean await(Future<?> future, Duration patience) {
        try {
            future.get(patience.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException | TimeoutException | InterruptedException e) {
            return future.isDone();
        }
    }

    static void sleep(Duration time) {
        await(new CompletableFuture<>(), time);
    }

    static Duration since(long nanos) {
        return Duration.ofNanos(System.nanoTime() - nanos);
    }

    static boolean isOver(long sinceNanos, Duration time) {
        return since(sinceNanos).compareTo(time) >= 0;
    }
}
