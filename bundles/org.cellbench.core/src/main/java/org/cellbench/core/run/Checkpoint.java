package org.cellbench.core.run;

import java.time.Instant;
import java.util.Optional;

/**
 * A run's condition after its last record.
 *
 * @param reason why it is in that state, as a short word; empty while it runs
 * @param message the same in a sentence, for an operator
 * @param cycles the number of the latest cycle
 * @param micros the run's time
 * @param wallClock the computer's clock at that time; in virtual time, the start plus the run's time
 * @param openStep the step under way, so far
 * @param logic the channel logic's whole state, from which the run can go on
 */
public record Checkpoint(
        RunState state,
        String reason,
        String message,
        int cycles,
        long micros,
        Instant wallClock,
        Optional<StepSummary> openStep,
        String logic) {}
