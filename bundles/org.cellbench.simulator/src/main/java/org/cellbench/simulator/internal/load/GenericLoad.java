package org.cellbench.simulator.internal.load;

import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.device.Notation;

/** A load of 60 V, 30 A and 150 W with only the commands that SCPI loads have in common. */
public final class GenericLoad extends ScpiLoad {
    public GenericLoad(Nameplate nameplate) {
        super(nameplate, 60, 30, 150, Notation.exponent(6));
        source("MODE", mode());
        addRemoteMode(false);
    }

    @Override
    protected String identity() {
        return "Cellbench,Simulated load," + serial("") + ",1.0";
    }
}
