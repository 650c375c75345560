package org.cellbench.cli.internal;

import java.util.List;
import java.util.function.Function;
import org.cellbench.analysis.StepFigures;
import org.cellbench.core.Numbers;
import org.cellbench.lab.Archive;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints a row for each step, and for each phase of a method. */
@Component(service = Subcommand.class, property = "command=steps")
@Command(description = "Show each step, and why it ended.")
public final class StepsCommand implements Subcommand {
    @Mixin
    private SourceOptions source = new SourceOptions();

    private final Archive archive;

    @Activate
    public StepsCommand(@Reference Archive archive) {
        this.archive = archive;
    }

    @Override
    public int run(Terminal terminal) {
        List<StepFigures> steps = source.ask(terminal, archive::steps);
        terminal.result(columns(steps), steps);
        return DONE;
    }

    private static Columns<StepFigures> columns(List<StepFigures> steps) {
        Function<Double, String> ah = Figures.toFit(
                steps, s -> Math.max(s.totals().chargeAh(), s.totals().dischargeAh()));
        return new Columns<StepFigures>()
                .count("cycle", "Cycle", step -> step.label().cycle())
                .count("step", "Step", step -> step.label().step())
                .text("kind", "Kind", step -> step.label().kind())
                .field("phase", step -> step.label().phase())
                .shown(
                        "Phase",
                        step -> step.label().phase().equals(step.label().kind())
                                ? ""
                                : step.label().phase())
                .number("start_s", "Start", step -> step.summary().startSeconds(), Numbers::duration)
                .number("duration_s", "Duration", step -> step.summary().seconds(), Numbers::duration)
                .number("charge_ah", "In Ah", step -> step.totals().chargeAh(), ah)
                .number("discharge_ah", "Out Ah", step -> step.totals().dischargeAh(), ah)
                .number("end_voltage_v", "End V", step -> step.summary().endVolts(), Figures.decimals(4))
                .number("temperature_rise_k", "Rise K", StepFigures::temperatureRise, Figures.decimals(1))
                .number("resistance_ohm", "mohm", step -> step.resistance().ohms(), Figures::milli)
                .field("reason", step -> step.summary().reason())
                .shown("Ended on", step -> step.summary().reason().replace("not-recorded", ""))
                .field("check_up", step -> step.label().checkUp())
                .shown("Note", step -> step.label().checkUp() ? "check-up" : "")
                .field("charge_wh", step -> step.totals().chargeWh())
                .field("discharge_wh", step -> step.totals().dischargeWh())
                .field("start_voltage_v", step -> step.summary().startVolts())
                .field("mean_voltage_v", StepFigures::meanVolts)
                .field("end_current_a", step -> step.summary().endAmps())
                .field("max_temperature_c", step -> step.summary().maxCelsius())
                .field("resistance_method", step -> step.resistance().method().word());
    }
}
