package org.cellbench.chemistry.recipe;

import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Reason;

/** The temperatures between which a phase may run. Without a thermometer a cell counts as inside. */
public record Window(Parameter lowest, Parameter highest) {
    /** Keeps a cell on the edge from switching back and forth. */
    private static final double HYSTERESIS_CELSIUS = 0.5;

    /** A window that a plan may widen, with a warning, as far as the safe bounds. */
    public static Window of(String lowest, String highest, String safeLowest, String safeHighest, String what) {
        return new Window(
                Parameter.of("min-temperature", lowest, "The lowest temperature at which " + what)
                        .usually(lowest, highest)
                        .within(safeLowest, safeHighest),
                Parameter.of("max-temperature", highest, "The highest temperature at which " + what)
                        .usually(lowest, highest)
                        .within(safeLowest, safeHighest));
    }

    public void review(Arguments arguments, Findings findings) {
        if (arguments.value(highest) - arguments.value(lowest) <= 2 * HYSTERESIS_CELSIUS) {
            findings.error(
                    lowest.name(),
                    "The temperature window is empty. Put `min-temperature` well below `max-temperature`.");
        }
    }

    /** Leaves for a waiting phase, also before the phase has begun. */
    public End left(Arguments arguments, String waiting) {
        Condition outside = Measure.TEMPERATURE
                .below(arguments.value(lowest))
                .or(Measure.TEMPERATURE.above(arguments.value(highest)));
        return End.when(outside, Reason.TEMPERATURE_WINDOW).then(waiting).alsoAtEntry();
    }

    public End regained(Arguments arguments, String next) {
        Condition inside = Measure.TEMPERATURE
                .atLeast(arguments.value(lowest) + HYSTERESIS_CELSIUS)
                .and(Measure.TEMPERATURE.atMost(arguments.value(highest) - HYSTERESIS_CELSIUS));
        return End.when(inside, Reason.TEMPERATURE_WINDOW).then(next);
    }
}
