package org.cellbench.chemistry;

import java.util.List;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.core.Cell;
import org.osgi.annotation.versioning.ConsumerType;

/** A named way to charge a cell. The checker, the manual and editors all draw on its parameters. */
public record ChargeMethod(String name, String summary, List<Parameter> parameters, Recipe recipe) {
    public ChargeMethod {
        parameters = List.copyOf(parameters);
    }

    /** Turns checked arguments into phases. */
    @ConsumerType
    @FunctionalInterface
    public interface Recipe {
        /** Each argument is already within its parameter's safe range; what depends on several is reported here. */
        Procedure build(Cell cell, Arguments arguments, Findings findings);
    }
}
