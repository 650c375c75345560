package org.cellbench.exchange.internal.read;

import java.util.Set;
import org.cellbench.exchange.CounterColumns.Measure;

/** One reading of a file from top to bottom. Every pass with the same findings gives the same rows. */
final class Pass implements AutoCloseable {
    /**
     * What only the whole file can show.
     *
     * @param signByType the current has no sign
     * @param marksNoSteps its columns for steps never change, though the current does
     * @param trusted the counters that count at all
     */
    record Findings(boolean signByType, boolean marksNoSteps, Set<Measure> trusted) {
        static final Findings NONE = new Findings(false, false, Set.of(Measure.CAPACITY, Measure.ENERGY));
    }

    /** Takes each reading once all that belongs to it is counted. */
    interface Listener {
        /** Returns whether to go on. */
        boolean reading(Reading reading, boolean startsStep, boolean endsStep);
    }

    final DataFile.Opened opened;
    final Readings readings;
    final Boundaries boundaries;
    final Meter meter;
    private final Survey survey;
    private final Notices notices;

    Pass(DataFile file, Survey survey, Findings findings, Notices notices) {
        this.survey = survey;
        this.notices = notices;
        opened = file.open();
        readings = new Readings(opened, file.options(), survey, findings.signByType, notices);
        boundaries = new Boundaries(survey, findings.marksNoSteps, notices);
        meter = new Meter(opened.layout(), findings.trusted, notices);
    }

    void run(Listener listener) {
        TimeLine timeLine = new TimeLine(readings, survey, notices);
        Reading before = null;
        boolean beforeStarts = true;
        for (Reading reading = timeLine.next(); reading != null; reading = timeLine.next()) {
            boolean starts = boundaries.starts(before, reading);
            if (before != null) {
                meter.leave(before, reading, starts);
                if (!listener.reading(before, beforeStarts, starts)) {
                    return;
                }
            }
            meter.reach(before, reading, starts);
            before = reading;
            beforeStarts = starts;
        }
        if (before != null) {
            listener.reading(before, beforeStarts, true);
        }
    }

    @Override
    public void close() {
        opened.close();
    }
}
