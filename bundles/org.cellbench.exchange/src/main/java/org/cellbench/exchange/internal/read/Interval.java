package org.cellbench.exchange.internal.read;

/** The time between two rows, with what the current says went in and out meanwhile. It is filled anew for each row. */
final class Interval {
    boolean first;

    /** The file's first row is not the test's, so a counter that never restarts holds earlier cycles. */
    boolean continuesTest;

    boolean newStep;
    boolean newCycle;
    int directionBefore;
    int direction;

    /** The sign of the latest current that was not zero. */
    int lastSign = 1;

    double meanVolts;

    /** More than the current at either end can have moved, in Ah. */
    double mostAh;

    int line;
}
