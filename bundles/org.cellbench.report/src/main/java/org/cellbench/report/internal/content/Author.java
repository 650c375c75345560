package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.report.Reports;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Document;

/** Puts the sections in order. */
public final class Author {
    private final Reports.Brief brief;
    private final List<Tested> cells;
    private final List<Group> groups;

    public Author(Reports.Brief brief, List<Tested> cells) {
        this.brief = brief;
        this.cells = cells;
        groups = Group.of(cells);
    }

    public Document document() {
        List<Block> blocks = new ArrayList<>(VerdictSection.of(cells, groups));
        for (Group group : groups) {
            blocks.add(new Block.Heading(1, group.title(), groups.size() > 1));
            blocks.addAll(SetupSection.of(group));
            if (group.isLot()) {
                blocks.addAll(new LotSection(group, brief.endOfLife()).blocks());
            }
            for (Tested cell : group.cells()) {
                cell.detail()
                        .ifPresent(detail ->
                                blocks.addAll(new CellSection(cell, detail, group, brief.endOfLife()).blocks()));
            }
        }
        blocks.addAll(RecordSection.of(cells));
        return new Document(
                brief.title().isEmpty() ? "Battery test report" : brief.title(),
                subject(),
                stamp(),
                "Issued " + Words.time(brief.issued()) + " UTC with Cellbench",
                blocks);
    }

    private String subject() {
        String lots = Words.list(cells.stream().map(cell -> cell.fact("lot")));
        return Stream.of(
                        groups.size() == 1 ? groups.get(0).title() : Words.count(groups.size(), "plan"),
                        lots.isEmpty() ? "" : "lot " + lots,
                        cells.size() == 1 ? cells.get(0).name() : Words.count(cells.size(), "cell"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private String stamp() {
        long simulated =
                cells.stream().filter(cell -> cell.header().simulated()).count();
        if (simulated == 0) {
            return "";
        }
        return simulated == cells.size() ? "SIMULATED DATA: no cell was measured" : "CONTAINS SIMULATED DATA";
    }
}
