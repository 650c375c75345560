package org.cellbench.remote;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.cellbench.text.json.JsonObject;
import org.cellbench.text.json.Meaning;

/** A whole service at a glance. */
public record BenchView(
        String bench,
        String version,
        @Meaning("When the service started") Instant started,
        Instant time,
        List<ChannelView> channels,
        QueueView queue,

        @Meaning("What was doubtful when the service started")
        List<String> warnings)
        implements JsonObject {

    /** The latest run of each channel, by id. */
    public List<RunView> runs() {
        return channels.stream()
                .flatMap(channel -> channel.run().stream())
                .sorted(Comparator.comparingInt(RunView::id))
                .toList();
    }
}
