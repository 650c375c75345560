package org.cellbench.lab.internal.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.core.run.Event;
import org.cellbench.lab.Order;
import org.cellbench.plan.PlanFiles;
import org.cellbench.store.StoredRun;

/**
 * Keeps a changed plan in its run's events, where it is committed with the state that belongs to it and covered by the
 * run's hash. An amendment is one event of kind {@code amend-parameter} for each parameter and one of kind {@code
 * amend-file} for each file, the plan's own first, and then the event {@code amend}.
 */
final class Amendments {
    private static final String PARAMETER = "amend-parameter";
    private static final String FILE = "amend-file";

    private Amendments() {}

    /** Each message is a name, a line break and the text. */
    static List<Event> events(Order order) {
        return Stream.concat(
                        order.parameters().entrySet().stream()
                                .map(entry -> new Event(0, PARAMETER, entry.getKey() + "\n" + entry.getValue())),
                        order.plan().texts().entrySet().stream()
                                .sorted(Comparator.comparing(entry ->
                                        !entry.getKey().equals(order.plan().plan())))
                                .map(entry -> new Event(0, FILE, entry.getKey() + "\n" + entry.getValue())))
                .toList();
    }

    static Optional<Order> latest(StoredRun run) {
        Optional<Order> latest = Optional.empty();
        Map<String, String> parameters = new LinkedHashMap<>();
        Map<String, String> files = new LinkedHashMap<>();
        for (Event event : run.events()) {
            if (event.kind().equals(PARAMETER) || event.kind().equals(FILE)) {
                String[] nameAndText = event.message().split("\n", 2);
                (event.kind().equals(FILE) ? files : parameters).put(nameAndText[0], nameAndText[1]);
            } else if (event.kind().equals("amend")) {
                latest = Optional.of(new Order(
                        PlanFiles.of(files.keySet().iterator().next(), files),
                        Map.copyOf(parameters),
                        List.of(),
                        List.of(),
                        Map.of()));
                parameters.clear();
                files.clear();
            }
        }
        return latest;
    }
}
