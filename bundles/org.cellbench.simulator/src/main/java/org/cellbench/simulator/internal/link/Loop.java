package org.cellbench.simulator.internal.link;

import java.io.IOException;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The one thread that serves a rack's sockets and timers and owns all its state. Times are seconds from its making. */
public final class Loop implements AutoCloseable {
    private static final long ALERT_MILLIS = 5;
    private static final long RELAXED_MILLIS = 50;

    private record Timer(double due, long order, Runnable task) {}

    private final long origin = System.nanoTime();
    private final Selector selector;
    private final Thread thread = new Thread(this::serve, "rack");
    private final Queue<Runnable> calls = new ConcurrentLinkedQueue<>();
    private final Queue<Timer> timers =
            new PriorityQueue<>(Comparator.comparingDouble(Timer::due).thenComparingLong(Timer::order));
    private long timersMade;
    private double previousLook;
    private volatile boolean alert;
    private volatile boolean closed;

    public Loop() throws IOException {
        selector = Selector.open();
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public double now() {
        return (System.nanoTime() - origin) / 1e9;
    }

    public void at(double due, Runnable task) {
        timers.add(new Timer(due, timersMade++, task));
    }

    /** Runs a task on the loop, from another thread, and waits for what it returns or throws. */
    public <T> T call(Supplier<T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        synchronized (calls) {
            if (closed) {
                throw new IllegalStateException("The rack is closed");
            }
            calls.add(() -> result.completeAsync(task, Runnable::run));
            selector.wakeup();
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    public void run(Runnable task) {
        call(() -> {
            task.run();
            return task;
        });
    }

    /** Makes it look for input often, so that it knows closely when a command came. */
    void stayAlert() {
        alert = true;
    }

    long longestWaitMillis() {
        return alert ? ALERT_MILLIS : RELAXED_MILLIS;
    }

    /** What is read now came after this time. A busy computer makes it earlier, so no client is wrongly called hasty. */
    double earliestArrival() {
        return previousLook;
    }

    SelectionKey register(SelectableChannel channel, int interest, Runnable whenReady) throws IOException {
        return channel.configureBlocking(false).register(selector, interest, whenReady);
    }

    private void serve() {
        while (!closed) {
            double look = now();
            Timer next = timers.peek();
            long millis = next == null ? Long.MAX_VALUE : (long) Math.ceil((next.due - look) * 1000);
            Consumer<SelectionKey> ready = key -> survive((Runnable) key.attachment());
            try {
                if (millis > 0) {
                    selector.select(ready, Math.min(millis, longestWaitMillis()));
                } else {
                    selector.selectNow(ready);
                }
            } catch (IOException e) {
                thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
            }
            previousLook = look;
            for (double until = now(); !timers.isEmpty() && timers.element().due <= until; ) {
                survive(timers.remove().task);
            }
            runCalls();
        }
        runCalls();
    }

    private void runCalls() {
        for (Runnable call = calls.poll(); call != null; call = calls.poll()) {
            call.run();
        }
    }

    /** A bug in one instrument is printed, and must not stop the others. */
    void survive(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
        }
    }

    /** Ends the thread and closes every socket. */
    @Override
    public void close() throws IOException {
        synchronized (calls) {
            closed = true;
            selector.wakeup();
        }
        awaitEnd(thread);
        try (selector) {
            for (SelectionKey key : selector.keys()) {
                key.channel().close();
            }
        }
    }

    static void awaitEnd(Thread ending) {
        try {
            ending.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
