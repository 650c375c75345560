package org.cellbench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;

/** Gathers steps into cycles. It reads no samples, so its time does not grow with the length of a step. */
public final class Cycles {
    private static final double SAME_VOLTAGE = 0.01;

    private Cycles() {}

    /** By number, each cycle that has a step. */
    public static List<Cycle> of(Recording recording) {
        List<List<StepFigures>> groups = byNumber(StepFigures.of(recording.steps()));
        double ratedAh = recording.ratedAh();
        double firstAh = firstCapacity(groups);
        List<Cycle> cycles = new ArrayList<>(groups.size());
        for (List<StepFigures> steps : groups) {
            Totals ageing = sum(steps, false);
            Totals checkUp = sum(steps, true);
            boolean complete = cycles.size() + 1 < groups.size()
                    || (recording.isImported() ? looksComplete(groups) : recording.state() == RunState.FINISHED);
            cycles.add(new Cycle(
                    steps.get(0).label().cycle(),
                    steps,
                    ageing.plus(checkUp),
                    ageing,
                    checkUp,
                    complete,
                    ratedAh,
                    firstAh));
        }
        return cycles;
    }

    private static List<List<StepFigures>> byNumber(List<StepFigures> steps) {
        Map<Integer, List<StepFigures>> groups = new TreeMap<>();
        for (StepFigures step : steps) {
            groups.computeIfAbsent(step.label().cycle(), number -> new ArrayList<>())
                    .add(step);
        }
        return List.copyOf(groups.values());
    }

    private static Totals sum(List<StepFigures> steps, boolean checkUp) {
        Totals sum = Totals.ZERO;
        for (StepFigures step : steps) {
            sum = step.label().checkUp() == checkUp ? sum.plus(step.totals()) : sum;
        }
        return sum;
    }

    /** Cycle 0 only prepares the cell, so it counts only where no later cycle discharges. */
    private static double firstCapacity(List<List<StepFigures>> groups) {
        double first = Double.NaN;
        for (List<StepFigures> steps : groups) {
            double discharged = StepFigures.anyMoves(steps, StepFigures::ageingDischargeAh)
                    ? sum(steps, false).dischargeAh()
                    : 0;
            first = discharged > 0 ? discharged : first;
            if (discharged > 0 && steps.get(0).label().cycle() > 0) {
                break;
            }
        }
        return first;
    }

    /** A file does not say whether its test went on, so its last cycle is compared with the one before. */
    private static boolean looksComplete(List<List<StepFigures>> groups) {
        List<StepFigures> last = groups.get(groups.size() - 1);
        StepSummary end = last.get(last.size() - 1).summary();
        if (groups.size() == 1) {
            return StepFigures.isRest(end);
        }
        List<StepFigures> before = groups.get(groups.size() - 2);
        List<StepSummary> lastLoaded = loaded(last);
        List<StepSummary> beforeLoaded = loaded(before);
        if (lastLoaded.isEmpty() || beforeLoaded.isEmpty()) {
            return !lastLoaded.isEmpty() && StepFigures.isRest(end);
        }
        StepSummary ours = lastLoaded.get(lastLoaded.size() - 1);
        StepSummary theirs = beforeLoaded.get(beforeLoaded.size() - 1);
        return ours.label().kind().equals(theirs.label().kind())
                && (StepFigures.isRest(end)
                        || Math.abs(ours.endVolts() - theirs.endVolts()) <= SAME_VOLTAGE * Math.abs(theirs.endVolts()));
    }

    private static List<StepSummary> loaded(List<StepFigures> steps) {
        return steps.stream()
                .map(StepFigures::summary)
                .filter(step -> !StepFigures.isRest(step))
                .toList();
    }
}
