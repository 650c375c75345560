package org.cellbench.lab.internal.service;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cellbench.lab.Order;
import org.cellbench.plan.PlanFiles;
import org.cellbench.text.PrivateFile;
import org.cellbench.text.TextFile;
import org.cellbench.text.json.Json;
import org.cellbench.text.json.JsonObject;

/** The queue on disk: a file for each entry, and one for the queue itself. */
final class QueueFolder {
    /** The fact by which a run names the entry that it came from, so that a crash cannot start an entry twice. */
    static final String FACT = "queue-entry";

    private static final int LARGEST_FILE = 64 << 20;

    /** An entry with its whole plan. */
    public record Saved(
            int id,
            String title,
            Optional<String> channel,
            String cellId,
            String who,
            Instant queued,
            String plan,
            Map<String, String> files,
            Map<String, String> parameters,
            Map<String, String> facts)
            implements JsonObject {

        /** The time tells entries of one number apart, should the queue's folder have been deleted in between. */
        String mark() {
            return id + " of " + queued;
        }

        Order order(List<String> channels) {
            Map<String, String> marked = new TreeMap<>(facts);
            marked.put(FACT, mark());
            return new Order(
                    PlanFiles.of(plan, files),
                    parameters,
                    channels,
                    cellId.isEmpty() ? List.of() : List.of(cellId),
                    marked);
        }
    }

    /** What is not about one entry. */
    public record State(int lastId, boolean held) implements JsonObject {}

    private final Path folder;

    QueueFolder(Path folder) {
        this.folder = folder;
    }

    State state() {
        Path file = folder.resolve("state.json");
        return Files.exists(file) ? read(file, State.class) : new State(0, false);
    }

    void save(State state) {
        PrivateFile.write(folder.resolve("state.json"), Json.write(state));
    }

    void save(Saved entry) {
        PrivateFile.write(file(entry.id()), Json.write(entry));
    }

    List<Integer> ids() {
        return PrivateFile.numbered(folder).keySet().stream()
                .map(Long::intValue)
                .toList();
    }

    Saved entry(int id) {
        return read(file(id), Saved.class);
    }

    void remove(int id) {
        PrivateFile.delete(file(id));
    }

    private Path file(int id) {
        return folder.resolve(id + ".json");
    }

    private static <T extends JsonObject> T read(Path file, Class<T> type) {
        return Json.read(file.toString(), TextFile.read(file, LARGEST_FILE), type);
    }
}
