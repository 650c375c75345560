package org.cellbench.exchange.internal.read;

import org.cellbench.core.Numbers;
import org.cellbench.exchange.CounterColumns.Restart;

/** Follows one counter column across its restarts, and tells how far it moved from row to row. */
final class Dial {
    /** A counter that falls by less than this share of its value has only been rounded. */
    private static final double ROUNDING = 1e-4;

    /** A counter that lands below this share of its value has started again from zero. */
    private static final double NEAR_ZERO = 0.1;

    private final String heading;
    private final Restart restart;
    private final Notices notices;
    private double last;
    private boolean known;

    Dial(String heading, Restart restart, Notices notices) {
        this.heading = heading;
        this.restart = restart;
        this.notices = notices;
    }

    /**
     * How far a counter that only rises has risen.
     *
     * @param expected what the current says
     * @param most more than the current can have moved
     */
    double rise(double reading, double expected, double most, Interval interval) {
        if (Double.isNaN(reading)) {
            last += expected;
            return expected;
        }
        double value = Math.abs(reading);
        double rise = value - last;
        boolean due = isDue(interval);
        if (!known) {
            known = true;
            rise = !interval.first ? expected : interval.continuesTest && restart == Restart.NEVER ? 0 : value;
        } else if (rise >= 0) {
            rise = due && Math.abs(value - expected) < Math.abs(rise - expected) ? value : rise;
        } else if (!due && -rise < ROUNDING * last) {
            return 0;
        } else if (due || value <= most || value < NEAR_ZERO * last) {
            restarted(interval);
            rise = value;
        } else {
            notices.repair(
                    "set " + heading,
                    interval.line,
                    () -> "`" + heading + "` is set back to " + Numbers.brief(value)
                            + ". The current was integrated for this row instead.");
            rise = expected;
        }
        last = value;
        return rise;
    }

    /** How far a counter that rises and falls has moved. */
    double move(double reading, double expected, double most, Interval interval) {
        if (Double.isNaN(reading)) {
            last += expected;
            return expected;
        }
        double move = reading - last;
        double errorFromZero = Math.abs(Math.abs(reading) - Math.abs(expected));
        double errorFromLast = Math.abs(Math.abs(move) - Math.abs(expected));
        if (!known) {
            known = true;
            move = !interval.first ? expected : restart == Restart.EACH_STEP ? reading : 0;
        } else if (isDue(interval)) {
            move = errorFromZero <= errorFromLast ? reading : move;
        } else if (Math.abs(move) > most
                && errorFromZero < NEAR_ZERO * errorFromLast
                && (interval.newStep || move * expected <= 0 || Math.abs(move) * NEAR_ZERO * NEAR_ZERO > most)) {
            restarted(interval);
            move = reading;
        }
        last = reading;
        return move;
    }

    private boolean isDue(Interval interval) {
        return restart == Restart.EACH_STEP ? interval.newStep : restart == Restart.EACH_CYCLE && interval.newCycle;
    }

    private void restarted(Interval interval) {
        if (restart == Restart.NEVER) {
            notices.repair(
                    "restart",
                    interval.line,
                    () -> "`" + heading
                            + "` should run through the whole test, but starts again. The parts of each counter were added.");
        }
    }
}
