package org.cellbench.server.internal.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.cellbench.core.Sample;
import org.cellbench.lab.Notice;
import org.cellbench.remote.Replies;

/** The latest notices, numbered. All readers share it, so a slow one costs no memory and delays nobody. */
final class Backlog {
    static final int SIZE = 4096;

    private static final int LONGEST_MESSAGE = 2000;

    /** What follows a reader's place: {@code last} is the number of the last of them, and its next place. */
    record Stretch(boolean missed, List<Replies.Happening> happenings, long last) {}

    private final Deque<Replies.Happening> kept = new ArrayDeque<>();
    private long last;

    synchronized void add(Notice notice) {
        String message = notice.event().message();
        kept.addLast(new Replies.Happening(
                Optional.of(notice.run()).filter(run -> run > 0),
                notice.channel(),
                notice.at(),
                notice.event().micros() / Sample.MICROS_PER_SECOND,
                notice.event().kind(),
                message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "…" : message));
        if (kept.size() > SIZE) {
            kept.removeFirst();
        }
        last++;
        notifyAll();
    }

    synchronized long last() {
        return last;
    }

    /** Waits for something to follow a place, but not past a time of {@link System#nanoTime}. */
    synchronized Stretch after(long place, long deadline) throws InterruptedException {
        while (last <= place && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        long wanted = Math.max(0, last - place);
        return new Stretch(
                wanted > kept.size(),
                kept.stream().skip(Math.max(0, kept.size() - wanted)).toList(),
                last);
    }
}
