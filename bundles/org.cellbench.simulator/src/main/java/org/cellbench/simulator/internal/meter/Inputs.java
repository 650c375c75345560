package org.cellbench.simulator.internal.meter;

import java.util.List;
import org.cellbench.simulator.internal.wiring.Pickup;

/** An instrument with numbered measuring inputs. */
public interface Inputs {
    /** In the order in which a rack uses them. */
    List<Integer> inputNumbers();

    void connect(int input, Pickup pickup);

    /** Whether it can measure a resistance. */
    default boolean measuresOhms() {
        return true;
    }
}
