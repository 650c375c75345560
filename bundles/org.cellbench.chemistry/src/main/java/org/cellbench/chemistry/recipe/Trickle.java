package org.cellbench.chemistry.recipe;

import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Reason;

/** The trickle that ends a nickel charge. It is left out unless the plan gives it time. */
public record Trickle(Parameter current, Parameter time) {
    public static final String PHASE = "trickle";
    /** Above any method's own cut-off, so that a cell that is merely warm still trickles, and below the guard's. */
    private static final double CUTOFF_CELSIUS = 57;

    private static final double LONGEST_SECONDS = 15 * 3600;

    public static Trickle of(String fallback, String least, String most) {
        return new Trickle(
                Parameter.of("trickle-current", fallback, "The current after the charge.")
                        .usually(least, most)
                        .within("", "0.1C"),
                Parameter.of("trickle-time", "0 h", "How long to trickle after the charge; 15 h at most.")
                        .usually("", "15 h")
                        .within("0 h", ""));
    }

    public Phase phase(Arguments arguments, double limitVolts) {
        return Phase.of(
                        PHASE,
                        Drive.charge(arguments.value(current), limitVolts),
                        Ends.timer(Math.min(arguments.value(time), LONGEST_SECONDS), Reason.TIMER),
                        Ends.temperatureCutoff(CUTOFF_CELSIUS))
                .asAftercare();
    }
}
