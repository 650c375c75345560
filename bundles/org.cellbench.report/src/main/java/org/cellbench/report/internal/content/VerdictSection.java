package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.core.Numbers;
import org.cellbench.core.run.RunState;
import org.cellbench.report.Verdict;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Tabulation;

/** The first thing that a reader sees: the verdict, each criterion, and each cell that fell short. */
final class VerdictSection {
    private static final String SCOPE = "The verdict holds for the cells named here and for the criteria of their plan."
            + " It is not a statement of conformity to any standard.";

    /** One criterion across a lot. */
    private record Tally(List<Requirement> ofCells) {
        long met() {
            return ofCells.stream().filter(Requirement::isMet).count();
        }
    }

    private record Shortfall(Tested cell, String why) {}

    private VerdictSection() {}

    static List<Block> of(List<Tested> cells, List<Group> groups) {
        Block.Entry verdict = Words.verdict(Verdict.worst(cells.stream().map(Tested::verdict)));
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Heading(1, "Verdict"),
                new Block.Banner(verdict.text(), summary(cells) + caveats(cells), verdict.ink()),
                Block.Paragraph.note(SCOPE)));
        for (Group group : groups) {
            if (group.cells().stream().anyMatch(cell -> !cell.criteria().isEmpty())) {
                blocks.add(new Block.Heading(3, groups.size() == 1 ? "Criteria" : "Criteria of " + group.title()));
                blocks.add(group.isLot() ? tallies(group) : Requirement.table(Requirement.of(group.first())));
            }
        }
        List<Shortfall> shortfalls =
                cells.stream().flatMap(VerdictSection::shortfalls).toList();
        if (cells.size() > 1 && !shortfalls.isEmpty()) {
            blocks.add(new Block.Heading(3, "Cells that did not pass"));
            blocks.add(new Tabulation<>(shortfalls)
                    .text("Cell", each -> each.cell.name())
                    .text("Why", Shortfall::why)
                    .entry("Verdict", each -> Words.verdict(each.cell.verdict()))
                    .table());
        }
        return blocks;
    }

    private static String summary(List<Tested> cells) {
        Map<Verdict, Long> counts = cells.stream()
                .collect(Collectors.groupingBy(
                        Tested::verdict,
                        () -> new TreeMap<>(Comparator.<Verdict>reverseOrder()),
                        Collectors.counting()));
        List<String> sentences = new ArrayList<>();
        counts.forEach((verdict, count) -> {
            String all = cells.size() == 1 ? "The cell" : cells.size() == 2 ? "Both cells" : "All " + count + " cells";
            String who = count == cells.size() ? all : count + " of " + cells.size() + " cells";
            sentences.add(who + " " + predicate(verdict, cells) + ".");
        });
        if (cells.size() == 1) {
            unfinished(cells.get(0)).ifPresent(sentences::add);
        }
        return String.join(" ", sentences);
    }

    private static String predicate(Verdict verdict, List<Tested> cells) {
        boolean faults = cells.stream().anyMatch(cell -> cell.origin().state() == RunState.FAULTED);
        boolean failures =
                cells.stream().flatMap(cell -> cell.criteria().stream()).anyMatch(check -> !check.passed());
        return switch (verdict) {
            case PASS -> "completed the plan and met every criterion";
            case NOT_JUDGED -> "had no pass or fail criteria, so only the measurements are reported";
            case INCOMPLETE -> "did not reach the end of the plan";
            case FAIL ->
                (failures ? "failed a criterion" : "")
                        + (failures && faults ? " or " : "")
                        + (faults ? "ended in a fault" : "");
        };
    }

    private static String caveats(List<Tested> cells) {
        long changed = cells.stream()
                .filter(cell -> cell.incidents().stream().anyMatch(Incident::changesThePlan))
                .count();
        long incidents =
                cells.stream().mapToLong(cell -> cell.incidents().size()).sum();
        return (changed == 0
                        ? ""
                        : " An operator skipped a step or changed the plan of " + Words.count(changed, "cell") + ".")
                + (incidents == 0
                        ? ""
                        : " See the " + Words.count(incidents, "event") + " under “" + RecordSection.TITLE + "”.")
                + (cells.stream().anyMatch(cell -> cell.header().simulated())
                        ? " Simulated results say nothing about real cells."
                        : "");
    }

    private static Block tallies(Group group) {
        Map<List<String>, List<Requirement>> byName = group.cells().stream()
                .flatMap(cell -> Requirement.of(cell).stream())
                .collect(Collectors.groupingBy(
                        each -> List.of(each.name(), each.condition()), LinkedHashMap::new, Collectors.toList()));
        int cells = group.cells().size();
        boolean allEnded = group.cells().stream().allMatch(cell -> cell.origin().state() == RunState.FINISHED);
        return new Tabulation<>(byName.values().stream().map(Tally::new).toList())
                .text("Criterion", tally -> Words.signs(tally.ofCells.get(0).name()))
                .text("Required", tally -> tally.ofCells.get(0).required())
                .number("Met", "cells", 0, Tally::met)
                .number("Failed", "cells", 0, tally -> tally.ofCells.size() - tally.met())
                .number(
                        "Unchecked",
                        "cells",
                        0,
                        tally -> tally.ofCells.size() < cells ? cells - tally.ofCells.size() : Double.NaN)
                .entry(
                        "Result",
                        tally -> Words.verdict(
                                tally.met() < tally.ofCells.size()
                                        ? Verdict.FAIL
                                        : allEnded ? Verdict.PASS : Verdict.INCOMPLETE))
                .table();
    }

    private static Stream<Shortfall> shortfalls(Tested cell) {
        Stream<String> failed = Requirement.of(cell).stream()
                .filter(each -> !each.isMet())
                .map(each -> Words.signs(each.name()) + ": " + each.measured());
        return Stream.concat(unfinished(cell).stream(), failed).map(why -> new Shortfall(cell, why));
    }

    private static Optional<String> unfinished(Tested cell) {
        Origin origin = cell.origin();
        return origin.state() == RunState.FINISHED
                ? Optional.empty()
                : Optional.of((origin.stateInWords() + " after " + Numbers.duration(origin.seconds()) + ". "
                                + Words.signs(origin.outcome()))
                        .strip());
    }
}
