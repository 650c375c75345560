package org.cellbench.lab.internal.run;

import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Numbers;
import org.cellbench.core.UnreachableException;
import org.cellbench.lab.RunStatus;

/**
 * Warns of a disk that fills, pauses the runs before it is full or while they have no guardian, and continues them once
 * all is well. It has a thread of its own, since any question to a failing disk may hang.
 */
final class Caretaker {
    private static final long WARN_BYTES = 1L << 30;
    /** Enough for every run's last records, and for the database's log to be folded in. */
    private static final long PAUSE_BYTES = 64L << 20;
    /** So that a disk that works only now and then does not switch the cells on and off. */
    private static final int GOOD_LOOKS = 5;

    /** The runs in its care. */
    interface Ward {
        void warn(String message);

        void pauseAll(String reason, String message);

        /** Those that are paused for one of these reasons. */
        List<Integer> pausedFor(Set<String> reasons);

        void proceed(int run);

        boolean isGuarded();
    }

    /**
     * The data folder's disk.
     *
     * @param bytes its size; 0 if that is unknown
     * @param flush throws an {@link UnreachableException} unless all records so far are written
     */
    record Disk(long bytes, LongSupplier freeBytes, Runnable flush) {}

    private final Ward ward;
    private final Disk disk;
    private final long warnBytes;
    private final long pauseBytes;
    private volatile boolean warned;
    private int goodLooks;

    /** On a small disk the margins are a share of its size. */
    Caretaker(Ward ward, Disk disk) {
        long diskBytes = disk.bytes();
        this.ward = ward;
        this.disk = disk;
        this.warnBytes = diskBytes > 0 ? Math.min(WARN_BYTES, diskBytes / 5) : WARN_BYTES;
        this.pauseBytes = diskBytes > 0 ? Math.min(PAUSE_BYTES, diskBytes / 20) : PAUSE_BYTES;
    }

    /** A run has started that has not heard the warning. */
    void repeatWarning() {
        warned = false;
    }

    /** To be called once a second. */
    void look() {
        try {
            boolean guarded = ward.isGuarded();
            if (!guarded) {
                ward.pauseAll(
                        RunStatus.NO_GUARDIAN,
                        "No guardian can be started, so the run is paused. Check the installation.");
            }
            long free = lookAtDisk();
            List<Integer> waiting = ward.pausedFor(RunStatus.HELD_BACK);
            if (waiting.isEmpty() || !guarded || free < 2 * pauseBytes) {
                goodLooks = 0;
                return;
            }
            disk.flush().run();
            if (++goodLooks >= GOOD_LOOKS) {
                goodLooks = 0;
                waiting.forEach(this::proceed);
            }
        } catch (UnreachableException e) {
            // A run finds out by itself that the store fails, at its next checkpoint.
            goodLooks = 0;
        }
    }

    private long lookAtDisk() {
        long free = disk.freeBytes().getAsLong();
        String left = "Only " + Numbers.significant(free / 1e6, 3) + " MB are free on the data folder's disk";
        if (free < warnBytes && !warned) {
            ward.warn(left + ". Runs are paused at " + Numbers.significant(pauseBytes / 1e6, 3)
                    + " MB. Free some space.");
        }
        warned = free < warnBytes || (warned && free < warnBytes * 1.1);
        if (free < pauseBytes) {
            ward.pauseAll(RunStatus.DISK_FULL, left + ", so the run is paused. Free some space.");
        }
        return free;
    }

    private void proceed(int run) {
        try {
            ward.proceed(run);
        } catch (BadInputException e) {
            // An operator was quicker, or must first accept another instrument.
        }
    }
}
