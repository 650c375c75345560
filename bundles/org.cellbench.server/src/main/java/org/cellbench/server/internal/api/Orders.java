package org.cellbench.server.internal.api;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.cellbench.lab.Order;
import org.cellbench.plan.PlanFiles;
import org.cellbench.remote.PlanRequest;
import org.cellbench.server.internal.http.Call;
import org.cellbench.server.internal.http.Refusal;
import org.cellbench.text.TextFile;
import org.cellbench.text.Yaml;

/** Makes an order of a request. Its files are names and texts, and never paths on this computer. */
final class Orders {
    /** What goes with a plan that is the plain body. */
    static final Map<String, String> QUERY = Map.of(
            "name", "With a plain body: the plan's file name, whose ending gives its format. Default: plan.yaml",
            "channels", "With a plain body: channels, with commas between them",
            "cell_ids", "With a plain body: a cell id for each channel in turn",
            "set", "With a plain body: NAME=VALUE for one of the plan's parameters. May be repeated",
            "lot", "With a plain body: the cells' lot",
            "operator", "With a plain body: who runs the test",
            "notes", "With a plain body: anything else to keep");

    private static final int LONGEST_NAME = 1000;

    private Orders() {}

    static Order of(Call call) {
        if (call.isJson() && call.hasQuery()) {
            throw new Refusal(
                    400,
                    "With a JSON body the channels and the rest go into the JSON. Move them there, or send the plan as plain text.");
        }
        PlanRequest request = call.isJson() ? call.json(PlanRequest.class) : plain(call);
        Map<String, String> facts = new TreeMap<>(Map.of(
                "lot",
                request.lot(),
                "operator",
                request.operator().isEmpty() ? call.who() : request.operator(),
                "notes",
                request.notes()));
        facts.values().removeIf(String::isEmpty);
        return new Order(files(request), request.parameters(), request.channels(), request.cellIds(), facts);
    }

    private static PlanRequest plain(Call call) {
        String text = call.body();
        if (text.isBlank()) {
            throw new Refusal(400, "The request holds no plan. With curl, add --data-binary @plan.yaml.");
        } else if (!text.contains("\n")
                && text.contains("steps:")
                && !text.stripLeading().startsWith("{")) {
            throw new Refusal(400, "The plan has lost its line breaks. With curl, use --data-binary instead of -d.");
        }
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String setting : call.all("set")) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new Refusal(400, "`set` takes NAME=VALUE, as in set=rate=0.5C.");
            }
            parameters.put(parts[0], parts[1]);
        }
        String name = call.text("name").isEmpty() ? "plan.yaml" : call.text("name");
        return new PlanRequest(
                name,
                Map.of(name, text),
                parameters,
                call.list("channels"),
                call.list("cell_ids"),
                call.text("lot"),
                call.text("operator"),
                call.text("notes"));
    }

    private static PlanFiles files(PlanRequest request) {
        Map<String, String> files = new LinkedHashMap<>();
        request.files()
                .forEach((name, text) ->
                        files.put(normal(name), TextFile.decode(text.getBytes(StandardCharsets.UTF_8))));
        String plan = request.plan().isEmpty() && files.size() == 1
                ? files.keySet().iterator().next()
                : request.plan();
        if (plan.isEmpty() || plan.contains("\n") || !files.containsKey(normal(plan))) {
            throw new Refusal(
                    400,
                    "`plan` must be the name of one of the `files`. The service reads no file of its own, so send each file's text along.");
        } else if (files.size() > PlanFiles.MOST_FILES) {
            throw new Refusal(400, "A plan may use " + PlanFiles.MOST_FILES + " files at most. Merge some.");
        } else if (files.getOrDefault(normal(plan), "").length() > Yaml.MAX_BYTES) {
            throw new Refusal(
                    413, "The plan is larger than " + Yaml.MAX_BYTES / 1024 + " KiB. Check that it is the right file.");
        }
        return PlanFiles.of(normal(plan), files);
    }

    /** As this system spells it, which the client's may not. */
    private static String normal(String name) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(400, "A file's name is empty, too long, or holds a control character. Rename it.");
        }
        return PlanFiles.resolve("plan", name);
    }
}
