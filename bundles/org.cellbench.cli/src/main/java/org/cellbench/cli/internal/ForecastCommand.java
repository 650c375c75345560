package org.cellbench.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.cellbench.analysis.life.Fade;
import org.cellbench.analysis.life.Forecast;
import org.cellbench.core.Numbers;
import org.cellbench.lab.Studies;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints when a cell's life ends. */
@Component(service = Subcommand.class, property = "command=forecast")
@Command(description = "Forecast the cycles to end of life, from a run, a data file or a table of cycle and capacity.")
public final class ForecastCommand implements Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private EndOfLifeOption endOfLife = new EndOfLifeOption();

    @Option(names = "--cell", paramLabel = "NAME", description = "One cell of a table that holds several.")
    private String cell = "";

    private final Studies studies;

    @Activate
    public ForecastCommand(@Reference Studies studies) {
        this.studies = studies;
    }

    @Override
    public int run(Terminal terminal) {
        List<Forecast> forecasts =
                source.ask(terminal, (from, problems) -> studies.forecast(from, endOfLife.read(), cell, problems));
        if (forecasts.size() == 1) {
            terminal.result(columns().json(forecasts).get(0), () -> inWords(forecasts.get(0)));
        } else {
            terminal.result(columns(), forecasts);
        }
        return DONE;
    }

    private static Columns<Forecast> columns() {
        return new Columns<Forecast>()
                .text("cell", "Cell", forecast -> forecast.fade().cell())
                .count("last_cycle", "Last cycle", forecast -> forecast.fade().lastCycle())
                .field("cycles", forecast -> boxed(forecast.cycles()))
                .field("low", forecast -> boxed(forecast.low()))
                .field("high", forecast -> boxed(forecast.high()))
                .shown(
                        "End of life",
                        forecast ->
                                boxed(forecast.cycles()).map(String::valueOf).orElse(""))
                .shown("Interval", Forecast::intervalInWords)
                .text("status", "Status", forecast -> forecast.status().word())
                .field("confidence", forecast -> Forecast.CONFIDENCE)
                .field("threshold_ah", ForecastCommand::thresholdAh)
                .field("basis", forecast -> forecast.fade().basis().word())
                .field("reason", Forecast::reason)
                .shown("Note", forecast -> forecast.high().isEmpty() ? forecast.reason() : "");
    }

    static Optional<Integer> boxed(OptionalInt cycle) {
        return cycle.stream().boxed().findFirst();
    }

    private static double thresholdAh(Forecast forecast) {
        return forecast.fade().basis() == Fade.Basis.UNITLESS_TABLE ? Double.NaN : forecast.threshold();
    }

    private String inWords(Forecast forecast) {
        String interval = forecast.intervalInWords();
        String answer = switch (forecast.status()) {
            case OBSERVED -> "reached at cycle " + forecast.cycles().orElseThrow();
            case FORECAST ->
                "forecast at cycle " + forecast.cycles().orElseThrow() + " (" + Numbers.brief(100 * Forecast.CONFIDENCE)
                        + " % interval: " + interval + ")";
            case UNKNOWN -> "the data cannot tell" + (interval.isEmpty() ? "" : " (cycle " + interval + ")");
        };
        return "End of life at " + endOfLife.read().inWords() + ": " + answer + ".\n" + forecast.reason()
                + (forecast.fade().basis() == Fade.Basis.CHECK_UPS ? " Only the check-ups measure the capacity." : "");
    }
}
