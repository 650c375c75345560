package org.cellbench.engine;

import java.util.List;
import java.util.stream.Stream;
import org.cellbench.core.Sample;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.Totals;
import org.cellbench.engine.internal.ChannelLogic;
import org.cellbench.engine.internal.Outcome;
import org.cellbench.engine.program.Activity;
import org.cellbench.engine.program.Instruction;
import org.cellbench.engine.program.Program;
import org.jspecify.annotations.Nullable;

/** Feeds a recorded trace to a plan's first step, to see when and why it would have ended. */
public final class Replay {
    /**
     * How the step fared. For a method, this is the end of its main phase.
     *
     * @param seconds from the first row; if it did not end, the last row's
     * @param chargeAh the magnitude of the net charge until then
     * @param message why the guard stepped in, if it did
     */
    public record Result(boolean ended, double seconds, String reason, double chargeAh, String message) {}

    private final ChannelLogic logic;
    private @Nullable Sample last;
    private String reason = "";

    public Replay(Program program) {
        Activity first = program.activities().get(0);
        // What precedes the step can only set variables or branch, and must not skip it.
        List<Instruction> alone = Stream.concat(
                        program.instructions().stream()
                                .takeWhile(each -> !(each instanceof Activity))
                                .filter(Instruction.Assign.class::isInstance),
                        Stream.of(first))
                .toList();
        logic = new ChannelLogic(
                new Program(program.cell(), program.envelope(), alone, program.variables()),
                new ChannelLogic.Wiring(0, false),
                Journal.NONE);
    }

    /** Takes the next row, and says whether more are wanted. */
    public boolean accept(Sample sample) {
        if (last == null) {
            // The first row also stands for the reading before the output goes on.
            feed(sample);
        } else if (logic.isInDoubt() && last.amps() != 0 && Math.abs(sample.amps()) < 0.02 * Math.abs(last.amps())) {
            // Whoever recorded the trace switched off here, so no second reading can come.
            feed(last);
        }
        feed(sample);
        return reason.isEmpty();
    }

    private void feed(Sample sample) {
        if (!reason.isEmpty()) {
            return;
        }
        last = sample;
        logic.accept(sample);
        reason = logic.mainEnd().orElse("");
        if (logic.mustSwitch()) {
            logic.switched(sample.micros(), sample.micros());
        }
    }

    public Result result() {
        Totals totals = logic.totals();
        Outcome outcome = logic.outcome();
        return new Result(
                !reason.isEmpty(),
                last == null ? 0 : last.seconds(),
                reason,
                Math.abs(totals.chargeAh() - totals.dischargeAh()),
                outcome.state() == RunState.FAULTED ? outcome.message() : "");
    }
}
