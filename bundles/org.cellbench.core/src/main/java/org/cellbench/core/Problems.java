package org.cellbench.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects problems, so that a user sees all of them at once. Each is kept once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Problem problem) {
        found.add(problem);
    }

    public void addAll(Collection<Problem> problems) {
        found.addAll(problems);
    }

    public void error(Location at, String message) {
        add(Problem.error(at, message));
    }

    public void warning(Location at, String message) {
        add(Problem.warning(at, message));
    }

    public boolean hasErrors() {
        return found.stream().anyMatch(Problem::isError);
    }

    /** By file, then by line. */
    public List<Problem> list() {
        return found.stream()
                .sorted(Comparator.comparing((Problem p) -> p.at().file()).thenComparingInt(p -> p.at().line()))
                .toList();
    }

    /** Throws a {@link BadInputException} with every problem if one is an error. */
    public void throwIfErrors() {
        if (hasErrors()) {
            throw new BadInputException(list());
        }
    }
}
