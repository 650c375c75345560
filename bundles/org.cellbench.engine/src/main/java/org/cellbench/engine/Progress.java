package org.cellbench.engine;

import java.util.Optional;
import org.cellbench.core.Sample;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepSummary;
import org.cellbench.engine.program.Request;

/**
 * A run at a glance.
 *
 * @param step the step under way, so far
 * @param request what it is waiting for
 */
public record Progress(
        RunState state,
        String reason,
        String message,
        int cycle,
        long micros,
        Optional<StepSummary> step,
        Optional<Sample> sample,
        Optional<Request> request) {
    /** While readings are missing, the last one must not pass for the present. */
    Progress withoutSample() {
        return new Progress(state, reason, message, cycle, micros, step, Optional.empty(), request);
    }
}
