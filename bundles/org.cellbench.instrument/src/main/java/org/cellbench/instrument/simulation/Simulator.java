package org.cellbench.instrument.simulation;

import java.util.Map;
import org.cellbench.core.Cell;
import org.osgi.annotation.versioning.ProviderType;

/** Makes simulated cells. */
@ProviderType
public interface Simulator {
    /**
     * One cell on ideal instruments with a thermometer, cell taps and a chamber of its own.
     *
     * @param conditions by name, as a user wrote them: {@code soc}, {@code ambient}, {@code fault} and so on
     * @param index from 0; cell 0 is the nominal one, and the others differ as the cells of a lot do
     * @throws org.cellbench.core.BadInputException if there is no model of the chemistry, or a condition is wrong
     */
    VirtualChannel channel(Cell cell, Map<String, String> conditions, long seed, int index);

    /** The name of each condition with a line of help, in the order in which to list them. */
    Map<String, String> conditions();
}
