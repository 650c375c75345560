package org.cellbench.exchange.internal.read;

import org.cellbench.core.Numbers;
import org.jspecify.annotations.Nullable;

/** Says where a file's steps and cycles begin: by its own columns where it has them, else by the current's direction. */
final class Boundaries {
    /** Below this share of the largest current so far, a current is a meter's noise. */
    static final double NOISE = 0.003;

    private static final double LARGEST_CYCLE = 1e9;

    private final Notices notices;
    private final boolean stepCountsRows;
    private final boolean byCurrent;
    private double peakAmps;
    private double fileCycle = Double.NaN;
    private int cycle = 1;
    private int cycleOffset;
    private boolean stated;

    Boundaries(Survey survey, boolean byCurrent, Notices notices) {
        this.byCurrent = byCurrent;
        this.notices = notices;
        this.stepCountsRows = survey.stepCountsRows();
        this.peakAmps = survey.peakAmps();
    }

    /** Whether the file marks its own steps. */
    boolean areStated() {
        return stated;
    }

    double peakAmps() {
        return peakAmps;
    }

    /** Gives the reading its direction and its cycle, and says whether it starts a step. */
    boolean starts(@Nullable Reading before, Reading reading) {
        peakAmps = Math.max(peakAmps, Math.abs(reading.amps));
        reading.direction = direction(before, reading.amps);
        if (reading.cycle != fileCycle && !Double.isNaN(reading.cycle)) {
            changeCycle(before, reading);
        }
        reading.cycleNumber = cycle;
        if (before == null) {
            stated = !byCurrent
                    && (!Double.isNaN(reading.step)
                            || !Double.isNaN(reading.stepCount)
                            || !Double.isNaN(reading.stepSeconds)
                            || !reading.type.isEmpty());
            return true;
        } else if (reading.cycleNumber != before.cycleNumber
                || (reading.part != before.part && reading.seconds < before.seconds)) {
            return true;
        } else if (!stated) {
            return reading.direction != before.direction;
        } else if (!Double.isNaN(reading.stepCount) && differ(reading.stepCount, before.stepCount)) {
            return true;
        }
        return (stepCountsRows ? reading.step < before.step : differ(reading.step, before.step))
                || reading.stepSeconds < before.stepSeconds
                || (!reading.type.equals(before.type) && !reading.type.isEmpty() && !before.type.isEmpty());
    }

    /** A cell that is blank says nothing. */
    private static boolean differ(double one, double other) {
        return one < other || one > other;
    }

    /** A current that fades away, as at constant voltage, keeps its direction below the noise. */
    private int direction(@Nullable Reading before, double amps) {
        int sign = amps > 0 ? 1 : amps < 0 ? -1 : 0;
        boolean fading = before != null && before.direction == sign && 2 * Math.abs(amps) > Math.abs(before.amps);
        return fading || Math.abs(amps) >= NOISE * peakAmps ? sign : 0;
    }

    private void changeCycle(@Nullable Reading before, Reading reading) {
        double stated = reading.cycle;
        int whole = (int) Math.min(Math.max(0, stated), LARGEST_CYCLE);
        if (whole != stated) {
            notices.repair(
                    "cycle number",
                    reading.line,
                    () -> "`" + Numbers.significant(stated, 7) + "` is not a cycle's number, and is read as " + whole
                            + ".");
        }
        if (before != null && (long) whole + cycleOffset < cycle) {
            int next = cycle + 1;
            cycleOffset = next - whole;
            String alone = reading.part == before.part
                    ? ""
                    : " --part " + reading.part + " reads this part alone, with its own numbers.";
            notices.repair(
                    "cycles restart",
                    reading.line,
                    () -> "The cycles start again at " + whole + ", as in a restarted test. They are numbered on from "
                            + next + ", so that none is merged with an earlier one." + alone);
        }
        fileCycle = stated;
        cycle = (int) Math.min((long) whole + cycleOffset, Integer.MAX_VALUE - 1);
    }
}
