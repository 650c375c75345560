package org.cellbench.engine.program;

import java.util.Optional;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.core.Location;

/**
 * A step that takes time.
 *
 * @param step its number in the plan, from 1
 * @param request what it waits for from outside, which then sets the measure {@code RELEASED}
 */
public record Activity(
        int step,
        String kind,
        Location at,
        Procedure procedure,
        Bounds bounds,
        Sampling sampling,
        Place place,
        Optional<Request> request)
        implements Instruction {

    public static final String DISCHARGE = "discharge";
    public static final String PULSE = "pulse";

    /**
     * What the guard enforces during the step.
     *
     * @param ceilingVolts the highest voltage that may reach the cell, the supply's tolerance included
     * @param maxSeconds the step faults if it lasts longer
     */
    public record Bounds(Limits limits, double ceilingVolts, double maxSeconds) {}

    /**
     * How often the channel is read, and which samples are kept: one at least every {@code keepSeconds}, and one after
     * each change of that size. An infinite size keeps none.
     */
    public record Sampling(
            double periodSeconds, double keepSeconds, double keepVolts, double keepAmps, double keepCelsius) {}

    /**
     * Where the step stands among the cycles.
     *
     * @param loop tells apart the loops whose passes are cycles; {@link #NO_LOOP} outside them all
     */
    public record Place(int loop, boolean checkUp) {
        public static final int NO_LOOP = -1;
    }

    /** Whether it ever switches an output on. */
    public boolean drives() {
        return procedure.phases().stream().anyMatch(phase -> phase.drive().kind() != Drive.Kind.OFF);
    }
}
