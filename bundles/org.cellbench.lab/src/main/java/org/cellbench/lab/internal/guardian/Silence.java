package org.cellbench.lab.internal.guardian;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * For how long another process has said nothing while this one was running. A suspend or a paused virtual machine stops
 * both, so a long wait between two looks counts as a short one.
 */
final class Silence {
    private static final long LONGEST_LOOK_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final LongSupplier nanos;
    private long looked;
    private long silent;

    Silence(LongSupplier nanos) {
        this.nanos = nanos;
        this.looked = nanos.getAsLong();
    }

    synchronized void broken() {
        looked = nanos.getAsLong();
        silent = 0;
    }

    /** To be asked at least once a second. */
    synchronized boolean hasLasted(Duration time) {
        long now = nanos.getAsLong();
        silent += Math.min(now - looked, LONGEST_LOOK_NANOS);
        looked = now;
        return silent >= time.toNanos();
    }
}
