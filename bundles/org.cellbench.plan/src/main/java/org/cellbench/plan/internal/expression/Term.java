package org.cellbench.plan.internal.expression;

import java.util.Optional;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;

/**
 * A formula with its dimension.
 *
 * @param percent it was written as a percentage, and stands for that much of the rated capacity where one is expected
 */
public record Term(Formula formula, Dimension dimension, boolean percent) {
    public static Term of(Formula formula, Dimension dimension) {
        return new Term(formula, dimension, false);
    }

    /** The term as the expected dimension, if it is that or can stand for it. */
    public Optional<Formula> as(Dimension expected, Cell cell) {
        if (dimension.equals(expected)) {
            return Optional.of(formula);
        }
        return percent && expected.equals(Dimension.CHARGE)
                ? Optional.of(formula.with(Formula.Operator.TIMES, cell.coulombs()))
                : Optional.empty();
    }
}
