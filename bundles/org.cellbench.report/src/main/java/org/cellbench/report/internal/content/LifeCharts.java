package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.life.Forecast;
import org.cellbench.analysis.lot.Weibull;
import org.cellbench.core.Numbers;
import org.cellbench.report.internal.chart.Axis;
import org.cellbench.report.internal.chart.Chart;
import org.cellbench.report.internal.chart.Series;
import org.cellbench.report.internal.chart.Series.Style;
import org.cellbench.report.internal.chart.Series.Value;
import org.cellbench.report.internal.document.Ink;

/** Plots of when life ends. */
final class LifeCharts {
    static final String INTERVAL = Numbers.brief(100 * Forecast.CONFIDENCE) + " % interval";

    /** Drawn further than this many times the test's length, a forecast would squeeze the measurements out. */
    private static final int FARTHEST = 6;

    private static final List<Double> PERCENTS_FAILED =
            List.of(1.0, 2.0, 5.0, 10.0, 20.0, 30.0, 50.0, 70.0, 90.0, 99.0);

    private LifeCharts() {}

    static Chart fade(Tested cell) {
        Forecast life = cell.member().life();
        Fade fade = life.fade();
        List<Series> series = new ArrayList<>(List.of(
                new Series(
                        "Ageing",
                        Style.LINE,
                        Ink.BLUE,
                        TrendCharts.values(fade.basis() == Fade.Basis.AGEING ? fade.points() : List.of())),
                new Series("Check-ups", Style.DOTS, Ink.GREEN, TrendCharts.values(cell.checkUps()))));
        double edge = FARTHEST * (double) fade.lastCycle();
        double end = fade.lastCycle();
        String caption = "The dashed line marks the end of life.";
        if (life.cycles().orElse(Integer.MAX_VALUE) > edge) {
            caption = life.cycles().isEmpty() ? life.reason() : "The forecast end of life is too far off to draw.";
        } else if (life.status() == Forecast.Status.OBSERVED) {
            series.add(new Series(
                    "End of life",
                    Style.DOTS,
                    Ink.RED,
                    List.of(new Value(life.cycles().orElseThrow(), life.threshold()))));
        } else {
            end = Math.min(edge, life.high().orElse(Integer.MAX_VALUE));
            series.addAll(forecast(life, end));
            caption += end == edge ? " The interval goes on past the edge." : "";
        }
        if (life.cycles().orElse(Integer.MAX_VALUE) <= edge) {
            Value start = new Value(fade.points().get(0).cycle(), life.threshold());
            series.add(new Series("", Style.DASHED, Ink.MUTED, List.of(start, new Value(end, life.threshold()))));
        }
        return new Chart(
                "Fade and forecast",
                caption,
                Chart.CYCLE,
                "Discharge / Ah",
                fade.points().size() > 1 ? series : List.of());
    }

    private static List<Series> forecast(Forecast life, double high) {
        Fade fade = life.fade();
        Value now = new Value(fade.lastCycle(), fade.capacityAt(fade.lastCycle()));
        Value earliest = new Value(life.low().orElseThrow(), life.threshold());
        return List.of(
                new Series(
                        "Forecast",
                        Style.DOTS,
                        Ink.RED,
                        List.of(new Value(life.cycles().orElseThrow(), life.threshold()))),
                new Series(
                        INTERVAL,
                        Style.AREA,
                        Ink.BLUE_TINT,
                        List.of(now, earliest, new Value(high, life.threshold()))));
    }

    /** Each cell's end of life, in the order of the lot's table. Empty unless one at least is a forecast. */
    static Optional<Chart> lives(List<Tested> cells) {
        List<Series> series = new ArrayList<>();
        List<Value> observed = new ArrayList<>();
        List<Value> forecast = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Forecast life = cells.get(i).member().life();
            if (life.status() == Forecast.Status.OBSERVED) {
                observed.add(new Value(i + 1, life.cycles().orElseThrow()));
            } else if (life.high().isPresent()) {
                forecast.add(new Value(i + 1, life.cycles().orElseThrow()));
                series.add(new Series(
                        INTERVAL,
                        Style.BAR,
                        Ink.PALE_BLUE,
                        List.of(
                                new Value(i + 1, life.low().orElseThrow()),
                                new Value(i + 1, life.high().getAsInt()))));
            }
        }
        series.add(0, new Series("Forecast", Style.DOTS, Ink.BLUE, forecast));
        series.add(0, new Series("Observed", Style.DOTS, Ink.TEXT, observed));
        int missing = cells.size() - observed.size() - forecast.size();
        Axis places = Axis.around(DoubleStream.of(0.5, cells.size() + 0.5).summaryStatistics(), 25, false)
                .whole();
        return forecast.isEmpty()
                ? Optional.empty()
                : Optional.of(new Chart(
                        "End of life by cell",
                        "Each forecast rests on that cell's own fade."
                                + (missing == 0
                                        ? ""
                                        : " Without an upper bound, and not drawn: " + Words.count(missing, "cell")
                                                + "."),
                        "Cell, by its row under Results",
                        "Life / cycles",
                        series,
                        Optional.of(places),
                        Optional.empty()));
    }

    /** On Weibull paper, where the fit is a straight line. */
    static Chart weibull(Weibull fit) {
        List<Weibull.Estimate> lives =
                PERCENTS_FAILED.stream().map(percent -> fit.life(percent / 100)).toList();
        Function<ToDoubleFunction<Weibull.Estimate>, List<Value>> line = cycles -> IntStream.range(0, lives.size())
                .mapToObj(i ->
                        new Value(Math.log(cycles.applyAsDouble(lives.get(i))), paper(PERCENTS_FAILED.get(i) / 100)))
                .toList();
        List<Value> band = new ArrayList<>(line.apply(Weibull.Estimate::high));
        Collections.reverse(band);
        band.addAll(line.apply(Weibull.Estimate::low));
        List<Value> failures =
                Series.values(fit.ranks(), rank -> Math.log(rank.cycles()), rank -> paper(rank.failed()));
        List<Value> fitted = line.apply(Weibull.Estimate::value);
        List<Series> series = List.of(
                new Series("Failures", Style.DOTS, Ink.TEXT, failures),
                new Series("Fit", Style.LINE, Ink.BLUE, fitted),
                new Series(Numbers.brief(100 * Weibull.CONFIDENCE) + " % bounds", Style.AREA, Ink.BLUE_TINT, band),
                new Series(
                        "B10",
                        Style.DOTS,
                        Ink.RED,
                        List.of(new Value(Math.log(fit.life(0.1).value()), paper(0.1)))));
        return new Chart(
                "Weibull plot",
                "Cells that have not failed are not drawn, but count in the ranks and in the fit.",
                "Life / cycles, on a logarithmic scale",
                "Failed / %",
                series,
                Optional.of(logarithmic(Stream.concat(failures.stream(), fitted.stream())
                        .mapToDouble(Value::x)
                        .summaryStatistics())),
                Optional.of(new Axis(
                        Math.min(paper(0.01), failures.get(0).y()),
                        Math.max(paper(0.99), failures.get(failures.size() - 1).y()),
                        PERCENTS_FAILED.stream()
                                .map(percent -> new Axis.Tick(paper(percent / 100), Numbers.brief(percent)))
                                .toList())));
    }

    private static double paper(double failed) {
        return Math.log(-Math.log1p(-failed));
    }

    private static Axis logarithmic(DoubleSummaryStatistics logs) {
        double margin = (logs.getMax() - logs.getMin()) / 4;
        double min = logs.getMin() - margin;
        double max = logs.getMax() + margin / 2;
        DoubleStream round = max - min > Math.log(6)
                ? IntStream.range(0, 9)
                        .boxed()
                        .flatMapToDouble(power -> DoubleStream.of(1, 2, 5).map(each -> each * Math.pow(10, power)))
                : Axis.around(DoubleStream.of(min, max).map(Math::exp).summaryStatistics(), 10, false).ticks().stream()
                        .mapToDouble(Axis.Tick::value);
        return new Axis(
                min,
                max,
                round.mapToObj(cycles -> new Axis.Tick(Math.log(cycles), Numbers.significant(cycles, 8)))
                        .filter(tick -> tick.value() >= min && tick.value() <= max)
                        .toList());
    }
}
