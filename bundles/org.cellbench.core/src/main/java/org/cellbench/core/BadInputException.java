package org.cellbench.core;

import java.util.List;
import java.util.stream.Collectors;

/** A user's file or argument is wrong. Nothing has been switched on or changed. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInputException(Location at, String message) {
        this(List.of(Problem.error(at, message)));
    }

    /** For input that is in no file, such as an argument. */
    public BadInputException(String message) {
        super(message);
        this.problems = List.of();
    }

    /** Empty for input that is in no file. */
    public List<Problem> problems() {
        return problems;
    }

    /** Adds this to other problems, at {@code at} unless it has a place of its own. */
    public void reportTo(Problems others, Location at) {
        others.addAll(problems.isEmpty() ? List.of(Problem.error(at, String.valueOf(getMessage()))) : problems);
    }
}
