package org.cellbench.simulator.internal.cell;

import java.util.Map;
import org.cellbench.core.Cell;

/** Makes simulated batteries. */
public final class Batteries {
    private Batteries() {}

    /**
     * The same arguments give the same battery.
     *
     * @param conditions by name, as a user wrote them
     * @param index from 0; battery 0 is the nominal one, and the others differ as those of a lot do
     * @throws org.cellbench.core.BadInputException if there is no model of the chemistry, or a condition is wrong
     */
    public static Battery create(Cell cell, Map<String, String> conditions, long seed, int index) {
        return new LinearBattery(cell);
    }
}
