package org.cellbench.plan.internal.syntax;

import org.cellbench.core.Numbers;
import org.cellbench.plan.model.Argument;
import org.cellbench.plan.model.PlanFactory;

/** Makes small parts of a model. */
final class Models {
    static final PlanFactory FACTORY = PlanFactory.eINSTANCE;

    private Models() {}

    static Argument argument(String name, String value) {
        Argument argument = FACTORY.createArgument();
        argument.setName(name);
        argument.setValue(value);
        return argument;
    }

    /** A number with its unit, as a plan writes it. */
    static String quantity(double value, String unit) {
        return Numbers.significant(value, 12) + (unit.equals("C") ? "" : " ") + unit;
    }
}
