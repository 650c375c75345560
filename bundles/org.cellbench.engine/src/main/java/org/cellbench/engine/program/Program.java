package org.cellbench.engine.program;

import java.util.List;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.core.Cell;
import org.cellbench.instrument.channel.Protection;

/**
 * A plan as a flat list of instructions, with its calls inlined and its loops turned into jumps.
 *
 * @param variables by index; those of loops have names that start with {@code #}
 */
public record Program(Cell cell, Envelope envelope, List<Instruction> instructions, List<String> variables) {
    public Program {
        instructions = List.copyOf(instructions);
        variables = List.copyOf(variables);
    }

    public List<Activity> activities() {
        return instructions.stream()
                .filter(Activity.class::isInstance)
                .map(Activity.class::cast)
                .toList();
    }

    /** The widest of the steps' limits, for the instruments' own protection. */
    public Protection protection() {
        List<Limits> limits = activities().stream()
                .map(activity -> activity.bounds().limits())
                .toList();
        return new Protection(
                limits.stream().mapToDouble(each -> each.volts().least()).min().orElse(0),
                limits.stream().mapToDouble(each -> each.volts().most()).max().orElse(0),
                limits.stream().mapToDouble(Limits::maxAmps).max().orElse(0));
    }

    /** Whether the first step that drives the cell takes charge out of it. */
    public boolean beginsWithDischarge() {
        return activities().stream()
                .map(activity -> activity.procedure().phases().get(0).drive().kind())
                .filter(kind -> kind != Drive.Kind.OFF)
                .findFirst()
                .map(kind -> !kind.onlyCharges() && kind != Drive.Kind.HOLD)
                .orElse(true);
    }
}
