package org.cellbench.remote;

import java.util.List;
import java.util.Map;
import org.cellbench.text.json.JsonObject;
import org.cellbench.text.json.Meaning;

/** A plan with everything that it needs. The service reads none of its own files for it. */
public record PlanRequest(
        @Meaning("Which of the files is the plan. May be left out if there is only one")
        String plan,

        @Meaning("The text of the plan and of each file that it calls, by name")
        Map<String, String> files,

        @Meaning("Values for the plan's own parameters") Map<String, String> parameters,

        @Meaning("Default: every free channel for a start, and any one channel for the queue")
        List<String> channels,

        @Meaning("One for each channel in turn, or none") List<String> cellIds,
        String lot,
        @Meaning("Default: the token's name") String operator,
        String notes)
        implements JsonObject {}
