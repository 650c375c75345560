package org.cellbench.tests.safety;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.cellbench.core.Sample;
import org.cellbench.engine.Scheduler;

/** The time of a simulated computer and its surroundings. It passes only as tasks come due. */
final class VirtualTime implements Scheduler {
    static final long SECOND = 1_000_000;
    private static final Instant START = Instant.parse("2026-03-29T00:30:00Z");

    private record Entry(long micros, long number, Runnable task) {}

    private final PriorityQueue<Entry> queue =
            new PriorityQueue<>(Comparator.comparingLong(Entry::micros).thenComparingLong(Entry::number));
    private long now;
    private long entered;
    private long clockAhead;
    private Boot boot = new Boot("first", 0);

    static long micros(double seconds) {
        return Sample.toMicros(seconds);
    }

    @Override
    public long micros() {
        return now;
    }

    @Override
    public Instant wallClock() {
        return START.plus(now + clockAhead, ChronoUnit.MICROS);
    }

    @Override
    public Optional<Boot> boot() {
        return Optional.of(boot);
    }

    @Override
    public void at(long micros, Runnable task) {
        queue.add(new Entry(micros, entered++, task));
    }

    void after(double seconds, Runnable task) {
        at(now + micros(seconds), task);
    }

    void pass(double seconds) {
        long end = now + micros(seconds);
        while (!queue.isEmpty() && queue.element().micros <= Math.max(end, now)) {
            Entry due = queue.remove();
            now = Math.max(now, due.micros);
            due.task.run();
        }
        now = Math.max(now, end);
    }

    /** Time passes and nothing runs. */
    void sleep(double seconds) {
        now += micros(seconds);
    }

    void setClock(double secondsForward) {
        clockAhead += micros(secondsForward);
    }

    void reboot() {
        boot = new Boot("at " + now, -now);
    }

    /** The same time for a process, whose tasks die with it. */
    Scheduler whileAlive(BooleanSupplier alive) {
        return new Scheduler() {
            @Override
            public long micros() {
                return now;
            }

            @Override
            public Instant wallClock() {
                return VirtualTime.this.wallClock();
            }

            @Override
            public Optional<Boot> boot() {
                return VirtualTime.this.boot();
            }

            @Override
            public void at(long micros, Runnable task) {
                VirtualTime.this.at(micros, () -> {
                    if (alive.getAsBoolean()) {
                        task.run();
                    }
                });
            }
        };
    }
}
