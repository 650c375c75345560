package org.cellbench.report.internal.content;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cellbench.analysis.Recording;
import org.cellbench.core.run.Event;

/**
 * Something that was not the plan's own doing: an interruption, a warning, an operator's action or a repair to a file.
 *
 * @param times how often it came in a row
 */
record Incident(Event event, Optional<Instant> time, int times) {
    /** Any other kind is reported, so that a new one cannot go unmentioned. */
    private static final Set<String> ROUTINE = Set.of("start", "end", "set", "require");

    static List<Incident> of(Recording recording) {
        var clock = recording.wallClock();
        List<Incident> incidents = new ArrayList<>();
        for (Event event : recording.events()) {
            int last = incidents.size() - 1;
            if (last >= 0 && incidents.get(last).isRepeatedBy(event)) {
                Incident first = incidents.get(last);
                incidents.set(last, new Incident(first.event, first.time, first.times + 1));
            } else if (!ROUTINE.contains(event.kind())) {
                incidents.add(new Incident(event, clock.map(at -> at.apply(event.micros())), 1));
            }
        }
        return incidents;
    }

    private boolean isRepeatedBy(Event next) {
        return event.kind().equals("warning")
                && next.kind().equals(event.kind())
                && next.message().equals(event.message());
    }

    boolean changesThePlan() {
        return event.kind().equals("skip") || event.kind().equals("amend");
    }

    String inWords() {
        return Words.signs(event.message()) + (times > 1 ? " (" + times + " times in a row)" : "");
    }
}
