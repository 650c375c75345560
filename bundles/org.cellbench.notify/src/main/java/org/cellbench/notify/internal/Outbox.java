package org.cellbench.notify.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.notify.Notifications;
import org.cellbench.text.PrivateFile;
import org.cellbench.text.TextFile;
import org.cellbench.text.Yaml;
import org.cellbench.text.json.Json;

/**
 * The letters that one target has not yet had, in memory and on disk, and the thread that delivers them in order. A letter
 * is removed after it has arrived, so a crash in between sends it twice rather than never.
 */
final class Outbox {
    static final int MOST_LETTERS = 1000;

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final Target target;
    private final Path folder;
    private final Duration firstWait;
    private final Consumer<String> log;
    private final NavigableMap<Long, Letter> letters = new TreeMap<>();
    private final Thread thread;
    private long lastNumber;
    private long dropped;
    private boolean ending;

    /** {@code firstWait} follows a first failure, and doubles with each further one. */
    Outbox(Target target, Path folder, Duration firstWait, Consumer<String> log) {
        this.target = target;
        this.folder = folder;
        this.firstWait = firstWait;
        this.log = line -> log.accept("Notices to " + target.name() + ": " + line);
        this.thread = new Thread(this::keepDelivering, "notices-" + target.name());
    }

    /** Takes up the letters that the last service left. */
    synchronized void open() {
        PrivateFile.numbered(folder).forEach((number, file) -> {
            lastNumber = number;
            try {
                letters.put(number, Json.read(file.toString(), TextFile.read(file, Yaml.MAX_BYTES), Letter.class));
            } catch (BadInputException e) {
                drop(number, "its file is damaged.");
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    Target target() {
        return target;
    }

    /** Never waits for the network. */
    synchronized void add(Letter letter) {
        letters.put(++lastNumber, letter);
        try {
            PrivateFile.write(file(lastNumber), Json.write(letter));
        } catch (UnreachableException e) {
            // The letter may be about that very disk, so it goes out from memory.
        }
        if (letters.size() > MOST_LETTERS) {
            long oldest = letters.entrySet().stream()
                    .filter(entry -> !entry.getValue().isUrgent())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(letters.firstKey());
            drop(oldest, MOST_LETTERS + " are waiting.");
        }
        notifyAll();
    }

    synchronized Notifications.Backlog backlog() {
        return new Notifications.Backlog(target.name(), letters.size(), dropped);
    }

    /** Has what waits tried once more. */
    synchronized void end() {
        ending = true;
        notifyAll();
    }

    /** Waits for that, but not past a time of {@link System#nanoTime}. */
    void awaitEnd(long deadline) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static Duration nextWait(Duration wait, Duration first) {
        return wait.isZero() ? first : Collections.min(List.of(wait.multipliedBy(2), LONGEST_WAIT));
    }

    private void keepDelivering() {
        Duration wait = Duration.ZERO;
        try {
            for (Map<Long, Letter> batch = next(wait); !batch.isEmpty(); batch = next(wait)) {
                boolean lastTry = isEnding();
                wait = deliver(batch, wait.isZero()) ? Duration.ZERO : nextWait(wait, firstWait);
                if (lastTry && !wait.isZero()) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean isEnding() {
        return ending;
    }

    private synchronized Map<Long, Letter> next(Duration wait) throws InterruptedException {
        long due = System.nanoTime() + wait.toNanos();
        while (!ending && (letters.isEmpty() || due - System.nanoTime() > 0)) {
            TimeUnit.NANOSECONDS.timedWait(this, letters.isEmpty() ? LONGEST_WAIT.toNanos() : due - System.nanoTime());
        }
        Map<Long, Letter> batch = new TreeMap<>();
        letters.entrySet().stream()
                .limit(target.courier().capacity())
                .forEach(entry -> batch.put(entry.getKey(), entry.getValue()));
        return batch;
    }

    /** Says whether the batch is done with. An outage is logged as it begins and ends, not at each try. */
    private boolean deliver(Map<Long, Letter> batch, boolean wasWorking) {
        String trouble;
        try {
            String remark = target.courier().deliver(List.copyOf(batch.values()));
            batch.keySet().forEach(this::remove);
            if (!remark.isEmpty() || !wasWorking) {
                log.accept(remark.isEmpty() ? "they arrive again." : remark);
            }
            return true;
        } catch (Courier.Undelivered e) {
            if (e.isHopeless()) {
                batch.keySet().forEach(number -> drop(number, String.valueOf(e.getMessage())));
                return true;
            }
            trouble = String.valueOf(e.getMessage());
        } catch (RuntimeException e) {
            trouble = "Sending failed with " + e.getClass().getName() + ".";
        }
        if (wasWorking) {
            log.accept("they are kept, and tried again. " + trouble);
        }
        return false;
    }

    private synchronized void drop(long number, String why) {
        remove(number);
        // One line for the first and then for every hundredth, so that a flood does not fill the log as well.
        if (dropped++ % 100 == 0) {
            log.accept("one is dropped (" + dropped + " so far), since " + why);
        }
    }

    private synchronized void remove(long number) {
        letters.remove(number);
        try {
            PrivateFile.delete(file(number));
        } catch (UnreachableException e) {
            log.accept(String.valueOf(e.getMessage()));
        }
    }

    private Path file(long number) {
        return folder.resolve(number + ".json");
    }
}
