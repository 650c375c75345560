package org.cellbench.instrument.scpi.internal.profile;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A setting, and how to read it back.
 *
 * @param expect what the check must reply; without it, the number that was sent
 * @param doubtful the check is known to be unreliable, so a wrong or missing reply is only a warning
 */
public record Step(
        Optional<Template> send,
        Optional<Query> check,
        Optional<Pattern> expect,
        boolean doubtful,
        Condition condition) {

    /** As an expectation, the thermocouple's type that was sent. */
    public static final String SAME_TYPE = "{type}";

    private static final Set<String> NOT_LEVELS = Set.of("n", "list", "count", "type", "range");

    /** The name of the number that it sets. */
    public Optional<String> level() {
        return send.stream()
                .flatMap(command -> command.names().stream())
                .filter(name -> !NOT_LEVELS.contains(name))
                .findFirst();
    }
}
