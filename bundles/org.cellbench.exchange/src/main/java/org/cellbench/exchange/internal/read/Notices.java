package org.cellbench.exchange.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.core.run.Event;

/** What was repaired or did not agree. Each kind is told once, at its first line, with how often it happened. */
final class Notices {
    private record Notice(String kind, int line, long micros, String message) {}

    private final String file;
    private final Map<String, Notice> first = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private long micros;

    Notices(String file) {
        this.file = file;
    }

    /** Later notices are events at this time. */
    void timeIs(long now) {
        micros = now;
    }

    void repair(String topic, int line, Supplier<String> message) {
        add("repair", topic, line, message);
    }

    void mismatch(String topic, int line, Supplier<String> message) {
        add("mismatch", topic, line, message);
    }

    private void add(String kind, String topic, int line, Supplier<String> message) {
        if (counts.merge(topic, 1, Integer::sum) == 1) {
            first.put(topic, new Notice(kind, line, micros, message.get()));
        }
    }

    /** Adds each as a warning, and returns each as an event. */
    List<Event> announce(Problems problems) {
        List<Event> events = new ArrayList<>();
        first.forEach((topic, notice) -> {
            int count = counts.getOrDefault(topic, 1);
            String message = notice.message + (count > 1 ? " This happens " + count + " times." : "");
            problems.warning(new Location(file, notice.line), message);
            events.add(new Event(notice.micros, notice.kind, "Line " + notice.line + ": " + message));
        });
        return events;
    }
}
