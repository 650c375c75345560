package org.cellbench.remote;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.cellbench.text.json.JsonObject;
import org.cellbench.text.json.Meaning;

/** The plans that wait for a channel, first first. */
public record QueueView(
        @Meaning("Nothing starts until the queue is released")
        boolean held,

        List<Queued> entries) implements JsonObject {
    /** One run to be. */
    public record Queued(
            int id,
            String plan,
            @Meaning("Null for any channel that fits") Optional<String> channel,
            String cellId,
            String who,
            Instant queued,
            @Meaning("Why it has not started") String waiting)
            implements JsonObject {}
}
