package org.cellbench.report.internal.content;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.run.RunState;
import org.cellbench.report.Exhibit.Action;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Tabulation;

/** What lets a reader trust the figures: all that interfered with the runs, the hashes, and the signatures. */
final class RecordSection {
    static final String TITLE = "Interruptions and operator actions";

    /** These are entered for each run, and take one row for all that are alike. */
    private static final Set<String> ROUTINE = Set.of("start", "end");

    private record Logged(Tested cell, Incident incident) {}

    private record Entered(Action action, Set<String> cells) {}

    private RecordSection() {}

    static List<Block> of(List<Tested> cells) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, TITLE, cells.size() > 1), incidents(cells)));
        blocks.addAll(trail(cells));
        blocks.addAll(hashes(cells));
        blocks.add(new Block.Heading(1, "Approval"));
        blocks.add(new Block.Signatures(List.of("Tested by", "Approved by")));
        return blocks;
    }

    private static Block incidents(List<Tested> cells) {
        List<Logged> all = cells.stream()
                .flatMap(cell -> cell.incidents().stream().map(incident -> new Logged(cell, incident)))
                .toList();
        if (all.isEmpty()) {
            return Block.Paragraph.of(
                    cells.stream().anyMatch(cell -> cell.origin().imported())
                            ? "None is recorded. Imported data does not say what an operator did."
                            : "No run had an interruption, a fault or a warning, and no operator intervened.");
        }
        return new Tabulation<>(all)
                .text("Cell", each -> cells.size() > 1 ? each.cell.name() : "")
                .text(
                        "Time (UTC)",
                        each -> each.incident.time().map(Words::time).orElse(""))
                .figure(
                        "Run time",
                        "",
                        each -> Numbers.duration(each.incident.event().micros() / Sample.MICROS_PER_SECOND))
                .text("Event", each -> each.incident.event().kind())
                .text("What happened", each -> each.incident.inWords())
                .table();
    }

    private static List<Block> trail(List<Tested> cells) {
        Map<Object, Entered> rows = new LinkedHashMap<>();
        for (Tested cell : cells) {
            for (Action action : cell.origin().actions()) {
                Object key = ROUTINE.contains(action.action())
                        ? List.of(
                                action.action(),
                                action.who(),
                                detail(action),
                                action.time().truncatedTo(ChronoUnit.DAYS))
                        : action.number();
                rows.computeIfAbsent(key, each -> new Entered(action, new LinkedHashSet<>()))
                        .cells
                        .add(cell.name());
            }
        }
        if (rows.isEmpty()) {
            return List.of();
        }
        Block table = new Tabulation<>(rows.values().stream()
                        .sorted(Comparator.comparingLong(row -> row.action.number()))
                        .toList())
                .text("Entry", row -> String.valueOf(row.action.number()))
                .text("Time (UTC)", row -> Words.time(row.action.time()))
                .text("Who", row -> row.action.who())
                .text("Action", row -> row.action.action())
                .text("Cells", row -> cells.size() > 1 ? Words.some(row.cells, cells.size()) : "")
                .text("Detail", row -> detail(row.action))
                .table();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(3, "Audit trail"), table));
        if (rows.values().stream().anyMatch(row -> row.cells.size() > 1)) {
            blocks.add(
                    Block.Paragraph.note(
                            "Runs that were started, or that ended alike, on one day share a row. It has the number and time of one of them."));
        }
        return blocks;
    }

    /** A start only names the plan and the channel, which the cell's own page does too. */
    private static String detail(Action action) {
        return action.action().equals("start") ? "" : Words.signs(action.detail());
    }

    private static List<Block> hashes(List<Tested> cells) {
        boolean open = cells.stream().anyMatch(cell -> cell.origin().state().compareTo(RunState.FINISHED) < 0);
        return List.of(
                new Block.Heading(1, "Data"),
                new Tabulation<>(cells)
                        .text("Cell", cell -> cell.name().equals(cell.origin().source()) ? "" : cell.name())
                        .text("Source", cell -> cell.origin().source())
                        .figure(
                                "Samples",
                                "",
                                cell -> String.format(
                                        Locale.ROOT, "%,d", cell.origin().samples()))
                        .text("SHA-256", cell -> cell.origin().hash())
                        .table(),
                Block.Paragraph.note(
                        "A file's hash is that of its bytes. A run's hash covers its plan, samples, steps and"
                                + " events; “cellbench verify” checks the stored data against it."
                                + (open ? " The hash of a run that has not ended changes as the run goes on." : "")));
    }
}
