package org.cellbench.simulator.internal.cell;

import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;

/**
 * The voltages between which a lithium cell is used.
 *
 * @param knee where the cell's capacity runs out. It is the end voltage, except that a 4.2 V cell rated down to 2.5 V
 *     is the usual cell, taken further down the same curve
 */
record LithiumRange(double top, double knee, double end) {
    private static final double USUAL_TOP = 4.2;
    private static final double USUAL_END = 3.0;
    private static final double LOWEST_TOP_OF_USUAL_FAMILY = 4.0;

    static LithiumRange of(Cell cell) {
        double top = cell.chargeVolts().orElse(USUAL_TOP);
        double end = cell.endVolts().orElse(USUAL_END * Math.min(1, top / USUAL_TOP));
        if (top <= end) {
            throw new BadInputException("The cell's charge voltage is not above its end voltage. Correct one of them.");
        }
        return new LithiumRange(top, top >= LOWEST_TOP_OF_USUAL_FAMILY ? Math.max(end, USUAL_END) : end, end);
    }

    /** A voltage of the usual cell, times this and plus {@link #offset}, is this cell's. */
    double scale() {
        return (top - knee) / (USUAL_TOP - USUAL_END);
    }

    double offset() {
        return knee - scale() * USUAL_END;
    }
}
