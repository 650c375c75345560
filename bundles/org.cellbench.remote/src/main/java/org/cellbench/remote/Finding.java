package org.cellbench.remote;

import java.util.List;
import org.cellbench.core.Location;
import org.cellbench.core.Problem;
import org.cellbench.text.json.JsonObject;
import org.cellbench.text.json.Meaning;

/** Something wrong or doubtful in a plan or a request. */
public record Finding(
        @Meaning("error or warning") String severity,
        String file,
        @Meaning("From 1; 0 is the file as a whole") int line,
        String message)
        implements JsonObject {
    public static List<Finding> of(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Finding(
                        problem.severity().word(),
                        problem.at().file(),
                        problem.at().line(),
                        problem.message()))
                .toList();
    }

    public static List<Problem> problems(List<Finding> findings) {
        return findings.stream().map(Finding::problem).toList();
    }

    private Problem problem() {
        Location at = new Location(file, line);
        return severity.equals(Problem.Severity.WARNING.word())
                ? Problem.warning(at, message)
                : Problem.error(at, message);
    }
}
