package org.cellbench.report.internal.content;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Cell;
import org.cellbench.core.Numbers;
import org.cellbench.core.run.InstrumentRecord;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Tabulation;

/** What was tested, how, and with which instruments. */
final class SetupSection {
    private record Use(InstrumentRecord instrument, Set<String> cells) {}

    private SetupSection() {}

    static List<Block> of(Group group) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "Cell and lot"), facts(group)));
        List<String> plan = group.first().header().planInWords();
        blocks.add(new Block.Heading(2, "Plan"));
        blocks.add(
                plan.isEmpty()
                        ? Block.Paragraph.of("The data was imported, and its file does not describe the plan.")
                        : new Block.Outline(plan.stream().map(Words::signs).toList()));
        blocks.add(new Block.Heading(2, "Instruments"));
        blocks.add(instruments(group));
        return blocks;
    }

    private static Block facts(Group group) {
        Origin first = group.first().origin();
        Cell cell = first.header().cell();
        return Words.facts(
                group.isLot() ? "Cells" : "Cell",
                group.isLot()
                        ? group.cells().size() + ", listed under Results"
                        : group.first().name(),
                "Lot",
                group.fact("lot"),
                "Type",
                Words.list(Stream.of(cell.model(), first.chemistry(), cell.size(), cell.type())),
                "Rated capacity",
                Double.isNaN(first.ratedAh()) ? "Not stated" : Numbers.brief(first.ratedAh()) + " Ah",
                "Arrangement",
                cell.series() * cell.parallel() == 1
                        ? ""
                        : cell.series() + " in series, " + cell.parallel() + " in parallel",
                "Period",
                period(group),
                "Operator",
                group.fact("operator"),
                "Bench",
                group.fact("bench"),
                "Software",
                group.fact("software"),
                "File",
                group.fact(Recording.SOURCE_FILE),
                "File format",
                group.fact("format"),
                "Notes",
                group.cells().stream()
                        .map(each -> each.fact("notes"))
                        .distinct()
                        .collect(Collectors.joining("\n"))
                        .strip());
    }

    private static String period(Group group) {
        Optional<Instant> start = group.cells().stream()
                .flatMap(cell -> cell.origin().started().stream())
                .min(Comparator.naturalOrder());
        Optional<Instant> end = group.cells().stream()
                .flatMap(cell -> cell.origin().ended().stream())
                .max(Comparator.naturalOrder());
        if (start.isEmpty() || end.isEmpty()) {
            return "";
        }
        return Words.time(start.get()) + " to " + Words.time(end.get()) + " UTC"
                + (group.first().header().simulated() ? ", in simulated time" : "");
    }

    private static Block instruments(Group group) {
        Map<InstrumentRecord, Use> uses = new LinkedHashMap<>();
        for (Tested cell : group.cells()) {
            for (InstrumentRecord instrument : cell.header().instruments()) {
                uses.computeIfAbsent(instrument, each -> new Use(each, new LinkedHashSet<>()))
                        .cells
                        .add(cell.name());
            }
        }
        if (uses.isEmpty()) {
            return Block.Paragraph.of(
                    group.first().header().simulated()
                            ? "None. The cells and their readings were computed by Cellbench's simulator."
                            : "The data does not name its instruments, nor their calibration.");
        }
        return new Tabulation<>(List.copyOf(uses.values()))
                .text("Role", use -> use.instrument.role())
                .text("Name", use -> use.instrument.name())
                .text("Maker and model", use -> (use.instrument.maker() + " " + use.instrument.model()).strip())
                .text("Serial number", use -> orNone(use.instrument.serialNumber()))
                .text("Firmware", use -> use.instrument.firmware())
                .text("Calibration", use -> orNone(use.instrument.calibration()))
                .text(
                        "Cells",
                        use -> group.isLot()
                                ? Words.some(use.cells, group.cells().size())
                                : "")
                .table();
    }

    private static String orNone(String text) {
        return text.isEmpty() ? "Not recorded" : text;
    }
}
