package org.cellbench.chemistry.recipe;

import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.procedure.Relation;
import org.cellbench.core.Numbers;

/** A voltage that follows the cell's temperature. Without a thermometer it is the voltage at the reference. */
public record Compensation(Parameter volts, Parameter slope, double referenceCelsius) {
    public static Compensation of(Parameter volts, String slope, double referenceCelsius) {
        return new Compensation(
                volts,
                Parameter.of(
                                "compensation",
                                slope,
                                "How `" + volts.name() + "` changes with each degree above "
                                        + Numbers.brief(referenceCelsius) + " degC.")
                        .within("-10 mV/degC/cell", "0 mV/degC/cell"),
                referenceCelsius);
    }

    public Formula formula(Arguments arguments) {
        return new Formula.ReadOr(Measure.TEMPERATURE, referenceCelsius)
                .with(Formula.Operator.MINUS, referenceCelsius)
                .with(Formula.Operator.TIMES, arguments.value(slope))
                .with(Formula.Operator.PLUS, arguments.value(volts));
    }

    /** Ends a phase once the voltage is reached. */
    public End reached(Arguments arguments) {
        Condition reached = Condition.of(Measure.VOLTAGE.read(), Relation.AT_LEAST, formula(arguments));
        return End.when(reached.or(Measure.AT_LIMIT.above(0)), Reason.VOLTAGE_LIMIT);
    }
}
