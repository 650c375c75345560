package org.cellbench.cli.internal;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.run.RunState;
import org.cellbench.lab.RunStatus;

/** How runs are listed. */
final class RunTable {
    private RunTable() {}

    static Columns<RunStatus> columns() {
        return new Columns<RunStatus>()
                .count("id", "Run", RunStatus::id)
                .text("channel", "Channel", run -> run.header().channel())
                .text("cell_id", "Cell", run -> run.header().facts().getOrDefault("cell-id", ""))
                .text("plan", "Plan", run -> run.header().planName())
                .text("state", "State", run -> run.state().word())
                .text("reason", "Reason", run -> run.progress().reason())
                .count("cycles", "Cycles", run -> run.progress().cycle())
                .count("samples", "Samples", RunStatus::samples)
                .number(
                        "duration_s",
                        "Time",
                        run -> run.progress().micros() / Sample.MICROS_PER_SECOND,
                        Numbers::duration)
                .field("message", run -> run.progress().message())
                .field("verdict", run -> Optional.of(run.verdict()).filter(verdict -> !verdict.isEmpty()))
                .field("simulated", run -> run.header().simulated())
                .field("started", run -> run.header().started())
                .field("lot", run -> run.header().facts().getOrDefault("lot", ""))
                .field("operator", run -> run.header().facts().getOrDefault("operator", ""))
                .field("notes", run -> run.header().facts().getOrDefault("notes", ""));
    }

    /** What each channel is doing now. */
    static Columns<RunStatus> live() {
        return new Columns<RunStatus>()
                .count("id", "Run", RunStatus::id)
                .text("channel", "Channel", run -> run.header().channel())
                .text("doing", "Doing", RunTable::doing)
                .count("cycle", "Cycle", run -> run.progress().cycle())
                .number("voltage_v", "V", run -> reading(run, Sample::volts), Figures.decimals(4))
                .number(
                        "current_a",
                        "A",
                        run -> run.state() == RunState.RUNNING ? reading(run, Sample::amps) : Double.NaN,
                        Figures.decimals(4))
                .number("temperature_c", "degC", run -> reading(run, Sample::celsius), Figures.decimals(1))
                .number(
                        "step_ah",
                        "Step Ah",
                        run -> run.progress()
                                .step()
                                .map(step ->
                                        step.totals().chargeAh() + step.totals().dischargeAh())
                                .orElse(Double.NaN),
                        Figures.decimals(4))
                .number(
                        "duration_s",
                        "Time",
                        run -> run.progress().micros() / Sample.MICROS_PER_SECOND,
                        seconds -> Numbers.duration(Math.floor(seconds)));
    }

    private static String doing(RunStatus run) {
        return run.state() == RunState.RUNNING
                ? run.progress().step().map(step -> step.label().phase()).orElse("starting")
                : run.state().word() + " (" + run.progress().reason() + ")";
    }

    private static double reading(RunStatus run, ToDoubleFunction<Sample> value) {
        return run.progress().sample().map(value::applyAsDouble).orElse(Double.NaN);
    }
}
