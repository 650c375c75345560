package org.cellbench.report.internal.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cellbench.core.run.Criterion;
import org.cellbench.report.Verdict;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Tabulation;

/** Each time that one criterion was checked on one cell. */
record Requirement(String name, String condition, List<Criterion> checks) {
    static List<Requirement> of(Tested cell) {
        Map<List<String>, List<Criterion>> byName = cell.criteria().stream()
                .collect(Collectors.groupingBy(
                        check -> List.of(check.name(), check.condition()), LinkedHashMap::new, Collectors.toList()));
        return byName.values().stream()
                .map(checks ->
                        new Requirement(checks.get(0).name(), checks.get(0).condition(), checks))
                .toList();
    }

    static Block table(List<Requirement> requirements) {
        return new Tabulation<>(requirements)
                .text("Criterion", each -> Words.signs(each.name))
                .text("Required", Requirement::required)
                .text("Measured", Requirement::measured)
                .entry("Result", each -> Words.verdict(each.isMet() ? Verdict.PASS : Verdict.FAIL))
                .table();
    }

    /** Empty where the name says it all. */
    String required() {
        return name.equals(condition) ? "" : Words.signs(condition);
    }

    boolean isMet() {
        return checks.stream().allMatch(Criterion::passed);
    }

    /** At the first check that failed, or else at the last. */
    String measured() {
        List<Criterion> failed =
                checks.stream().filter(check -> !check.passed()).toList();
        Criterion shown = failed.isEmpty() ? checks.get(checks.size() - 1) : failed.get(0);
        String which = failed.isEmpty()
                ? "last of " + checks.size() + " checks"
                : failed.size() + " of " + checks.size() + " checks failed, first in cycle " + shown.cycle();
        return Words.signs(shown.measured()) + (checks.size() > 1 ? " (" + which + ")" : "");
    }
}
