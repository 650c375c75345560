package org.cellbench.engine;

import java.time.Instant;

/** Time as a live run sees it. A test or a fault campaign puts a virtual one in its place. */
public interface Scheduler {
    /** Monotonic, and the same clock that times the rig's samples. */
    long micros();

    /** The computer's clock, which may jump. Nothing is timed by it. */
    Instant wallClock();

    /** Runs a short task at a time, or as soon as it can after it. */
    void at(long micros, Runnable task);
}
