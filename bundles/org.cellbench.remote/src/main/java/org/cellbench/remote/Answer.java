package org.cellbench.remote;

import org.cellbench.text.json.JsonObject;
import org.cellbench.text.json.Meaning;

/** What an operator says to a prompt. */
public record Answer(
        @Meaning("Kept in the run's events. May be empty") String text) implements JsonObject {}
