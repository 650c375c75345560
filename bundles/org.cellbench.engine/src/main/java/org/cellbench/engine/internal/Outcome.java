package org.cellbench.engine.internal;

import org.cellbench.core.run.RunState;

/**
 * Where a run stands, and why.
 *
 * @param reason a short word, which is public
 */
public record Outcome(RunState state, String reason, String message) {
    static final Outcome RUNNING = new Outcome(RunState.RUNNING, "", "");

    static Outcome finished(int passed, int failed) {
        if (failed > 0) {
            return new Outcome(
                    RunState.FINISHED,
                    "failed",
                    "The plan is complete, and failed " + failed + " of " + (passed + failed) + " criteria.");
        }
        return passed > 0
                ? new Outcome(
                        RunState.FINISHED,
                        "passed",
                        "The plan is complete, and passed "
                                + (passed == 1 ? "its criterion." : "all " + passed + " criteria."))
                : new Outcome(RunState.FINISHED, "completed", "The plan is complete.");
    }

    /** Whether the run can go on from the middle of its step, which then stays open. */
    public boolean isSuspended() {
        return state == RunState.PAUSED || state == RunState.INTERRUPTED;
    }

    /** All-off takes over any other pause and any interruption, so that nothing but an operator sets the run going again. */
    public boolean yieldsTo(RunState next, String nextReason) {
        return switch (state) {
            case RUNNING -> true;
            case PAUSED, INTERRUPTED ->
                next == RunState.STOPPED || (nextReason.equals("all-off") && !reason.equals(nextReason));
            case FAULTED -> next == RunState.STOPPED;
            case FINISHED, STOPPED -> false;
        };
    }

    String eventKind() {
        return switch (state) {
            case FINISHED -> "end";
            case FAULTED -> "fault";
            case STOPPED -> "stop";
            case PAUSED -> "pause";
            case INTERRUPTED -> "interrupt";
            case RUNNING -> "resume";
        };
    }
}
