package org.cellbench.lab.internal.run;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cellbench.lab.Notice;

/** Hands notices to listeners on a thread of its own, so that no listener can delay a channel. */
final class Announcer implements AutoCloseable {
    private static final int MOST_WAITING = 16_384;

    private final List<Consumer<Notice>> listeners = new CopyOnWriteArrayList<>();
    private final ThreadPoolExecutor thread = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(MOST_WAITING),
            Threads.named("notices"),
            new ThreadPoolExecutor.DiscardOldestPolicy());

    Runnable subscribe(Consumer<Notice> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    void tell(Notice notice) {
        listeners.forEach(listener -> thread.execute(() -> listener.accept(notice)));
    }

    @Override
    public void close() {
        Threads.finish(thread);
    }
}
