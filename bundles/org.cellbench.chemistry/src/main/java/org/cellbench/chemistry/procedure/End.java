package org.cellbench.chemistry.procedure;

/**
 * One way out of a phase. A condition with NaN as its threshold is never met, which is how an optional rule is left off.
 *
 * @param next the phase that follows; empty if the step is over
 * @param fault if not empty, the run faults with this message instead
 * @param atEntry also tested before the phase is entered, which is then skipped without a trace
 */
public record End(Condition when, String reason, String next, String fault, boolean atEntry) {
    /** Ends the step. */
    public static End when(Condition condition, String reason) {
        return new End(condition, reason, "", "", false);
    }

    public End then(String phase) {
        return new End(when, reason, phase, fault, atEntry);
    }

    public End faulting(String message) {
        return new End(when, reason, next, message, atEntry);
    }

    public End alsoAtEntry() {
        return new End(when, reason, next, fault, true);
    }
}
