package org.cellbench.chemistry.procedure;

import java.util.List;
import java.util.stream.Stream;

/**
 * A stretch of a step with one drive. The first of its ends that is met wins.
 *
 * @param aftercare it follows the charge proper, as a trickle does
 */
public record Phase(String name, Drive drive, List<End> ends, boolean aftercare) {
    public Phase {
        ends = List.copyOf(ends);
    }

    public static Phase of(String name, Drive drive, End... ends) {
        return new Phase(name, drive, List.of(ends), false);
    }

    public Phase asAftercare() {
        return new Phase(name, drive, ends, true);
    }

    /** With more ends, which are tested after its own. */
    public Phase or(List<End> more) {
        return new Phase(
                name, drive, Stream.concat(ends.stream(), more.stream()).toList(), aftercare);
    }
}
