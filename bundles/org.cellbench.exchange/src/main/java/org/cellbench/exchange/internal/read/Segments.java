package org.cellbench.exchange.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Totals;
import org.cellbench.exchange.Field;
import org.jspecify.annotations.Nullable;

/** Gathers a pass into steps. Steps that only the current's direction marks are tidied; a file's own are kept. */
final class Segments implements Pass.Listener {
    /** About 250 bytes each, so that they fit the heap. */
    static final int MOST_STEPS = 500_000;

    /** Chargers stop the current for a moment to measure the voltage. */
    private static final double PAUSE_SECONDS = 8;

    private static final double LONG_PAUSE_SECONDS = 20;
    private static final double LONG_STEP_SECONDS = 60;
    private static final double TRICKLE = 0.25;

    private static final double BRIEF_SECONDS = 9;
    private static final int BRIEF_STEPS_IN_A_PROFILE = 8;

    /** A cycler's own rest reads far closer to zero than a logger's. */
    private static final double STATED_NOISE = 0.0005;

    private final Pass pass;
    private final boolean stepCountsRows;
    private final List<Segment> list = new ArrayList<>();
    private @Nullable Segment open;
    private Totals countedBefore = Totals.ZERO;
    private Totals integralBefore = Totals.ZERO;
    private long endBefore;
    private long rows;

    Segments(Pass pass, Survey survey) {
        this.pass = pass;
        this.stepCountsRows = survey.stepCountsRows();
    }

    @Override
    public boolean reading(Reading reading, boolean startsStep, boolean endsStep) {
        if (open == null || startsStep) {
            long stated = reading.micros - Sample.toMicros(reading.stepSeconds > 0 ? reading.stepSeconds : 0);
            double number = stepCountsRows || Double.isNaN(reading.step) ? reading.stepCount : reading.step;
            open = new Segment(rows, reading, number, Math.max(endBefore, stated));
        }
        rows++;
        open.add(reading, endsStep);
        if (endsStep) {
            close(open);
        }
        return true;
    }

    private void close(Segment segment) {
        Totals counted = pass.meter.counted();
        Totals integral = pass.meter.integral();
        segment.counted = counted.minus(countedBefore);
        segment.integral = integral.minus(integralBefore);
        countedBefore = counted;
        integralBefore = integral;
        endBefore = segment.endMicros;
        list.add(segment);
        if (!pass.boundaries.areStated()) {
            tidy(segment);
        }
        if (list.size() > MOST_STEPS) {
            throw new BadInputException(
                    new Location(pass.opened.table().header().at().file(), segment.line),
                    "The file has more than " + MOST_STEPS + " steps, which is the limit. Split it, or check with"
                            + " --column that the right column is taken for the step.");
        }
    }

    private void tidy(Segment latest) {
        if (inOneCycle(2) && back(2).mixed && latest.seconds() < BRIEF_SECONDS) {
            join(2);
        } else if (inOneCycle(3) && back(2).direction == 0 && resumes(back(3), latest)) {
            join(3);
        } else if (inOneCycle(BRIEF_STEPS_IN_A_PROFILE)
                && tail(BRIEF_STEPS_IN_A_PROFILE).stream().allMatch(step -> step.seconds() < BRIEF_SECONDS)) {
            join(BRIEF_STEPS_IN_A_PROFILE);
            back(1).mixed = true;
        }
    }

    /** A charge goes on after a pause. One that goes on at a fraction of its current, as a trickle, is a new step. */
    private static boolean resumes(Segment earlier, Segment later) {
        double pause = (later.startMicros - earlier.endMicros) / Sample.MICROS_PER_SECOND;
        return earlier.direction == later.direction
                && !earlier.mixed
                && pause <= (earlier.seconds() > LONG_STEP_SECONDS ? LONG_PAUSE_SECONDS : PAUSE_SECONDS)
                && later.peakAmps() > TRICKLE * earlier.meanAmps();
    }

    private Segment back(int count) {
        return list.get(list.size() - count);
    }

    private List<Segment> tail(int count) {
        return list.subList(list.size() - count, list.size());
    }

    private boolean inOneCycle(int count) {
        return list.size() >= count && back(count).cycle == back(1).cycle;
    }

    private void join(int count) {
        Segment first = back(count);
        tail(count - 1).forEach(first::absorb);
        tail(count - 1).clear();
    }

    /** Whether the file's own marks make each cycle one step, though it both charges and discharges. */
    boolean areUnmarked() {
        return pass.boundaries.areStated()
                && !pass.opened.layout().has(Field.STEP_TIME)
                && list.stream().mapToInt(step -> step.cycle).distinct().count() == list.size()
                && list.stream().anyMatch(step -> step.kind(noiseAmps()).equals("profile"));
    }

    long rows() {
        return rows;
    }

    double noiseAmps() {
        return pass.boundaries.peakAmps() * (pass.boundaries.areStated() ? STATED_NOISE : Boundaries.NOISE);
    }

    /** Only now is the largest current known, and with it which of the early steps were noise during one rest. */
    List<Segment> finish() {
        if (pass.boundaries.areStated()) {
            return list;
        }
        List<Segment> joined = new ArrayList<>();
        Segment rest = null;
        for (Segment segment : list) {
            boolean resting = segment.kind(noiseAmps()).equals("rest");
            if (resting && rest != null && rest.cycle == segment.cycle) {
                rest.absorb(segment);
            } else {
                joined.add(segment);
                rest = resting ? segment : null;
            }
        }
        return joined;
    }
}
