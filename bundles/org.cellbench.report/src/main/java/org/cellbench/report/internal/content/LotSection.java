package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.analysis.life.Forecast;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.analysis.lot.Lot;
import org.cellbench.analysis.lot.Spread;
import org.cellbench.analysis.lot.Weibull;
import org.cellbench.core.Numbers;
import org.cellbench.report.internal.chart.Chart;
import org.cellbench.report.internal.document.Block;
import org.cellbench.report.internal.document.Ink;
import org.cellbench.report.internal.document.Tabulation;

/** The cells of a lot side by side. */
record LotSection(Group group, Threshold endOfLife) {
    private static final double PLOT_HEIGHT = 160;

    private record Parameter(String name, Weibull.Estimate estimate) {}

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>(results());
        blocks.addAll(spread());
        if (group.lot().commonCycle() > 1 || group.lot().failures() > 0) {
            blocks.addAll(life());
            LifeCharts.lives(group.cells()).ifPresent(chart -> blocks.add(Chart.row(List.of(chart), PLOT_HEIGHT)));
        }
        blocks.addAll(trends());
        if (group.first().detail().isEmpty()) {
            blocks.add(Block.Paragraph.note("Each cell has a page of its own only in a report on "
                    + Tested.MOST_WITH_PAGES + " cells or fewer."));
        }
        return blocks;
    }

    private List<Block> results() {
        Block table = new Tabulation<>(group.cells())
                .text("Cell", Tested::name)
                .text("State", cell -> cell.origin().stateInWords())
                .number("Cycles", "", 0, cell -> cell.counted().size())
                .number("First", "Ah", cell -> cell.member().firstAh())
                .number("Last", "Ah", cell -> cell.fade().capacityAt(cell.fade().lastCycle()))
                .number(
                        "Retention",
                        "%",
                        1,
                        cell -> 100 * cell.member().retentionAt(cell.fade().lastCycle()))
                .figure("End of life", "cycle", cell -> Words.life(cell.member().life()))
                .entry("Verdict", cell -> Words.verdict(cell.verdict()))
                .table();
        boolean forecasts =
                group.cells().stream().anyMatch(cell -> cell.member().life().status() == Forecast.Status.FORECAST);
        return List.of(
                new Block.Heading(2, "Results"),
                table,
                Block.Paragraph.note("First is the median of the first five cycles, last that of the last three, and"
                        + " retention their ratio. Life ends below " + endOfLife.inWords() + "."
                        + (forecasts
                                ? " A figure with brackets is a forecast and its " + LifeCharts.INTERVAL
                                        + ", not a measurement."
                                : "")));
    }

    private List<Block> spread() {
        Lot lot = group.lot();
        if (lot.spreads().isEmpty()) {
            return List.of();
        }
        Block table = new Tabulation<>(lot.spreads())
                .text("Figure", spread -> lot.title(spread.figure()))
                .text("Unit", spread -> Words.signs(spread.figure().unit()))
                .number("Cells", "", 0, Spread::count)
                .figure("Mean", "", spread -> shown(spread, spread.mean()))
                .figure("SD", "", spread -> shown(spread, spread.deviation()))
                .figure("Min", "", spread -> shown(spread, spread.min()))
                .figure("Median", "", spread -> shown(spread, spread.median()))
                .figure("Max", "", spread -> shown(spread, spread.max()))
                .entry(
                        "Outliers",
                        spread -> new Block.Entry(
                                Words.list(spread.outliers().stream().map(Spread.Outlier::cell)), Ink.CAUTION))
                .table();
        String outliers = group.cells().size() < Spread.FEWEST_FOR_OUTLIERS
                ? "The cells are too few to tell outliers."
                : "An outlier is more than 3.5 robust standard deviations and more than 1 % from the median."
                        + (lot.spreads().stream()
                                        .allMatch(spread -> spread.outliers().isEmpty())
                                ? " There is none."
                                : "");
        return List.of(
                new Block.Heading(2, "Spread"),
                table,
                Block.Paragraph.note("SD is the sample standard deviation. " + outliers));
    }

    private static String shown(Spread spread, double value) {
        return Tabulation.fixed(
                spread.figure().shown(value),
                Tabulation.decimalsFor(spread.figure().shown(spread.max())));
    }

    private List<Block> life() {
        Lot lot = group.lot();
        String counted =
                lot.failures() + " of " + group.cells().size() + " cells fell below " + endOfLife.inWords() + ". ";
        Block heading = new Block.Heading(2, "Life");
        if (lot.weibull().isEmpty()) {
            return List.of(
                    heading, Block.Paragraph.of(counted + "A Weibull fit needs failures at two different cycles."));
        }
        Weibull fit = lot.weibull().get();
        String bounds = Numbers.brief(100 * Weibull.CONFIDENCE) + " % bounds";
        Block table = new Tabulation<>(List.of(
                        new Parameter("B10 life: the cycles by which 10 % have failed", fit.life(0.1)),
                        new Parameter("B50 life: the cycles by which half have failed", fit.life(0.5)),
                        new Parameter("Scale η, in cycles", fit.scale()),
                        new Parameter("Shape β", fit.shape())))
                .text("Weibull fit", Parameter::name)
                .figure("Estimate", "", parameter -> Numbers.brief(parameter.estimate.value()))
                .figure(bounds, "", parameter -> parameter.estimate.boundsInWords())
                .table();
        return List.of(
                heading,
                Block.Paragraph.of(
                        counted + "The fit is by maximum likelihood, with likelihood-ratio bounds."
                                + (fit.survivors() == 0
                                        ? ""
                                        : " The other cells count as having lasted at least as long as they ran; their forecasts are not used.")),
                table,
                Chart.row(List.of(LifeCharts.weibull(fit)), PLOT_HEIGHT + 30));
    }

    private List<Block> trends() {
        TrendCharts charts = new TrendCharts(group);
        List<Block> rows = Chart.inRows(
                List.of(
                        charts.capacity(),
                        charts.checkUps(),
                        charts.coulombicEfficiency(),
                        charts.energyEfficiency(),
                        charts.resistance(),
                        charts.temperature()),
                PLOT_HEIGHT);
        List<Block> blocks = new ArrayList<>(rows);
        if (!rows.isEmpty()) {
            blocks.add(0, new Block.Heading(2, "Trends"));
            if (group.cells().size() > Ink.SERIES.size()) {
                blocks.add(
                        Block.Paragraph.note(
                                "In colour are the cells that kept the most and the least of their capacity, and up to three outliers."));
            }
        }
        return blocks;
    }
}
