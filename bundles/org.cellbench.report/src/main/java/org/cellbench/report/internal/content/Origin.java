package org.cellbench.report.internal.content;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Sample;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.report.Exhibit;

/**
 * Where a cell's data came from, and how its run stands.
 *
 * @param source such as {@code run 3}, or a file's name
 * @param chemistry empty where a file does not state it
 * @param ratedAh NaN where a file does not state it
 */
record Origin(
        String source,
        RunHeader header,
        boolean imported,
        String chemistry,
        double ratedAh,
        RunState state,
        String outcome,
        Optional<Instant> started,
        Optional<Instant> ended,
        double seconds,
        long samples,
        String hash,
        List<Exhibit.Action> actions) {
    static Origin of(Exhibit exhibit, List<Cycle> cycles) {
        Recording recording = exhibit.recording();
        double seconds = cycles.stream()
                .mapToDouble(cycle -> cycle.startSeconds() + cycle.seconds())
                .max()
                .orElse(0);
        return new Origin(
                recording.name(),
                recording.header(),
                recording.isImported(),
                recording.isStated("chemistry") ? exhibit.chemistry() : "",
                recording.ratedAh(),
                recording.state(),
                exhibit.outcome(),
                recording.started(),
                recording.wallClock().map(clock -> clock.apply(Sample.toMicros(seconds))),
                seconds,
                recording.samples(),
                exhibit.hash(),
                exhibit.actions());
    }

    /** Empty for a file that names none. */
    String plan() {
        return header.planName().equals(header.facts().get(Recording.SOURCE_FILE)) ? "" : header.planName();
    }

    String stateInWords() {
        return imported ? "Imported" : Words.capitalised(state.word());
    }
}
