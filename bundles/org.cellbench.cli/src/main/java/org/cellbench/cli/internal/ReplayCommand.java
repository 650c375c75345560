package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problems;
import org.cellbench.engine.Replay;
import org.cellbench.lab.Lab;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Tries a plan's first step on a recorded trace. */
@Component(service = Subcommand.class, property = "command=replay")
@Command(description = "Feed a recorded trace to a plan's first step, and say when and why it would have ended.")
public final class ReplayCommand implements Subcommand {
    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Parameters(index = "1", paramLabel = "TRACE", description = "A data file with time, voltage and current.")
    private Path trace = Path.of("");

    private final Lab lab;

    @Activate
    public ReplayCommand(@Reference Lab lab) {
        this.lab = lab;
    }

    @Override
    public int run(Terminal terminal) {
        Problems problems = new Problems();
        Replay.Result result = lab.replay(plan.order(), trace, problems);
        terminal.problems(problems.list());
        String when = Numbers.significant(result.seconds(), 9) + " s (" + Numbers.duration(result.seconds())
                + "), after " + Dimension.CHARGE.format(result.chargeAh() * 3600);
        terminal.result(
                Terminal.object(
                        "ended",
                        result.ended(),
                        "time_s",
                        result.seconds(),
                        "reason",
                        Optional.of(result.reason()).filter(reason -> result.ended()),
                        "charge_ah",
                        result.chargeAh(),
                        "message",
                        result.message()),
                () -> result.ended()
                        ? "The step ends on " + result.reason() + " at " + when + ". " + result.message()
                        : "The step has not ended when the trace does, at " + when + ".");
        return DONE;
    }
}
