package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.life.Forecast;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.core.Numbers;
import org.cellbench.report.internal.chart.Chart;
import org.cellbench.report.internal.document.Block;

/** One cell: a page of a lot's report, or all the results of a cell that is alone with its plan. */
record CellSection(Tested cell, Detail detail, Group group, Threshold endOfLife) {
    private static final double SMALL_PLOT = 134;
    private static final double LARGE_PLOT = 160;
    private static final int CYCLES_IN_A_LOT = 10;
    private static final int CYCLES_ALONE = 1000;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Heading(2, group.isLot() ? "Cell " + cell.name() : "Results", group.isLot()));
        blocks.add(facts());
        if (group.isLot() && !cell.criteria().isEmpty()) {
            blocks.add(Requirement.table(Requirement.of(cell)));
        }
        blocks.addAll(group.isLot() ? Chart.inRows(briefCharts(), SMALL_PLOT) : Chart.inRows(allCharts(), LARGE_PLOT));
        CellTables tables = new CellTables(cell, group.resistanceMethod());
        blocks.addAll(tables.cycles(group.isLot() ? CYCLES_IN_A_LOT : CYCLES_ALONE));
        blocks.addAll(CellTables.rests(detail.rests()));
        if (!group.isLot() || cell.counted().size() < 2) {
            blocks.addAll(CellTables.steps(detail.steps()));
        }
        return blocks;
    }

    private Block facts() {
        Origin origin = cell.origin();
        String channel = origin.imported() ? "" : " on channel " + cell.header().channel();
        return Words.facts(
                "Verdict",
                group.isLot() ? Words.verdict(cell.verdict()).text() + ". " + Words.signs(origin.outcome()) : "",
                "Data",
                (origin.imported() ? origin.source() : Words.capitalised(origin.source())) + channel + ": "
                        + Numbers.duration(origin.seconds()) + ", " + Words.count(origin.samples(), "sample"),
                "Capacity",
                capacity(),
                "End of life",
                cell.fade().points().size() > 1 ? life() : "");
    }

    private String capacity() {
        Fade fade = cell.fade();
        if (fade.points().isEmpty()) {
            return "No complete discharge";
        }
        double first = fade.firstCapacity();
        double rated = cell.origin().ratedAh();
        String atFirst = Numbers.brief(first) + " Ah"
                + (Double.isNaN(rated) ? "" : " (" + Numbers.fixed(100 * first / rated, 1) + " % of rated)");
        double last = fade.capacityAt(fade.lastCycle());
        return fade.points().size() == 1
                ? atFirst
                : atFirst + " at first; " + Numbers.brief(last) + " Ah (" + Numbers.fixed(100 * last / first, 1)
                        + " % of that) at cycle " + fade.lastCycle();
    }

    private String life() {
        Forecast life = cell.member().life();
        String where = endOfLife.inWords();
        return switch (life.status()) {
            case OBSERVED ->
                "Fell below " + where + " in cycle " + life.cycles().orElseThrow();
            case FORECAST ->
                "Forecast at cycle " + life.cycles().orElseThrow() + " (" + LifeCharts.INTERVAL + ": "
                        + life.intervalInWords() + "), for " + where;
            case UNKNOWN -> "Still above " + where + ". " + life.reason();
        };
    }

    private List<Chart> briefCharts() {
        History history = detail.history();
        return Stream.of(
                        LifeCharts.fade(cell),
                        detail.curves(),
                        detail.dqdv(),
                        history.temperature(),
                        history.voltage(),
                        history.current())
                .filter(Chart::isWorthDrawing)
                .limit(4)
                .toList();
    }

    private List<Chart> allCharts() {
        TrendCharts trends = new TrendCharts(group);
        History history = detail.history();
        return List.of(
                LifeCharts.fade(cell),
                history.voltage(),
                history.current(),
                detail.curves(),
                detail.dqdv(),
                trends.coulombicEfficiency(),
                trends.energyEfficiency(),
                trends.resistance(),
                history.temperature());
    }
}
