package org.cellbench.cli.internal;

import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cellbench.analysis.lot.Lot;
import org.cellbench.analysis.lot.Member;
import org.cellbench.analysis.lot.Spread;
import org.cellbench.analysis.lot.Weibull;
import org.cellbench.core.Numbers;
import org.cellbench.lab.Studies;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints a lot's cells, their spread and their life. */
@Component(service = Subcommand.class, property = "command=lot")
@Command(description = "Compare a lot of cells: spread, outliers and a Weibull fit of their life.")
public final class LotCommand implements Subcommand {
    @Mixin
    private SourcesOptions sources = new SourcesOptions();

    @Mixin
    private EndOfLifeOption endOfLife = new EndOfLifeOption();

    private final Studies studies;

    @Activate
    public LotCommand(@Reference Studies studies) {
        this.studies = studies;
    }

    @Override
    public int run(Terminal terminal) {
        Lot lot = sources.ask(terminal, (from, problems) -> studies.lot(from, endOfLife.read(), problems));
        terminal.result(
                Terminal.object(
                        "cells", cells(lot).json(lot.members()),
                        "retention_cycle", lot.commonCycle(),
                        "spread", lot.spreads().stream().map(LotCommand::json).toList(),
                        "weibull", lot.weibull().map(LotCommand::json)),
                () -> String.join(
                        "\n\n", cells(lot).text(lot.members()), spreads(lot).text(lot.spreads()), life(lot)));
        return DONE;
    }

    private static Columns<Member> cells(Lot lot) {
        return new Columns<Member>()
                .text("cell", "Cell", Member::name)
                .count(
                        "last_cycle",
                        "Last cycle",
                        member -> member.life().fade().lastCycle())
                .number("first_capacity_ah", "First Ah", Member::firstAh, value -> Numbers.significant(value, 5))
                .number(
                        "retention",
                        "% at " + lot.commonCycle(),
                        member -> member.retentionAt(lot.commonCycle()),
                        Figures::percent)
                .number("coulombic_efficiency", "Ah %", Member::coulombicEfficiency, Figures::percent)
                .number("resistance_ohm", "mohm", Member::firstOhms, Figures::milli)
                .number("temperature_rise_k", "Rise K", Member::temperatureRise, Figures.decimals(1))
                .field("cycles", member -> ForecastCommand.boxed(member.life().cycles()))
                .shown(
                        "End of life",
                        member -> ForecastCommand.boxed(member.life().cycles())
                                .map(String::valueOf)
                                .orElse(""))
                .text("status", "Status", member -> member.life().status().word());
    }

    private static Columns<Spread> spreads(Lot lot) {
        Columns<Spread> columns = new Columns<Spread>()
                .shown(
                        "Figure",
                        spread -> lot.title(spread.figure()) + " / "
                                + spread.figure().unit())
                .count("count", "Cells", Spread::count);
        BiConsumer<String, ToDoubleFunction<Spread>> add = (title, value) -> columns.number(
                title, title, spread -> spread.figure().shown(value.applyAsDouble(spread)), Numbers::brief);
        add.accept("Mean", Spread::mean);
        add.accept("SD", Spread::deviation);
        add.accept("Min", Spread::min);
        add.accept("Median", Spread::median);
        add.accept("Max", Spread::max);
        return columns.shown(
                "Outliers",
                spread -> spread.outliers().stream().map(Spread.Outlier::cell).collect(Collectors.joining(", ")));
    }

    private static Map<String, Object> json(Spread spread) {
        return Terminal.object(
                "figure", spread.figure().key(),
                "count", spread.count(),
                "mean", spread.mean(),
                "standard_deviation", spread.deviation(),
                "min", spread.min(),
                "median", spread.median(),
                "max", spread.max(),
                "outliers", spread.outliers().stream().map(Spread.Outlier::cell).toList());
    }

    private static Map<String, Object> json(Weibull weibull) {
        return Terminal.object(
                "failures", weibull.failures(),
                "censored", weibull.survivors(),
                "confidence", Weibull.CONFIDENCE,
                "shape", json(weibull.shape()),
                "scale_cycles", json(weibull.scale()),
                "b10_cycles", json(weibull.life(0.1)),
                "b50_cycles", json(weibull.life(0.5)));
    }

    private static Map<String, Object> json(Weibull.Estimate estimate) {
        return Terminal.object("value", estimate.value(), "low", estimate.low(), "high", estimate.high());
    }

    private String life(Lot lot) {
        String counted = lot.failures() + " of " + lot.members().size() + " cells fell below "
                + endOfLife.read().inWords() + ". ";
        return counted
                + lot.weibull()
                        .map(weibull -> "Weibull fit, with " + Numbers.brief(100 * Weibull.CONFIDENCE) + " % bounds:"
                                + line("B10 life", weibull.life(0.1))
                                + line("B50 life", weibull.life(0.5))
                                + line("Scale   ", weibull.scale())
                                + line("Shape   ", weibull.shape()))
                        .orElse("A Weibull fit needs failures at two different cycles.");
    }

    private static String line(String title, Weibull.Estimate estimate) {
        return "\n  " + title + "  " + Numbers.brief(estimate.value()) + " (" + estimate.boundsInWords() + ")";
    }
}
