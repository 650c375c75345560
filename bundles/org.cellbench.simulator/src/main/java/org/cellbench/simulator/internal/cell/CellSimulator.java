package org.cellbench.simulator.internal.cell;

import java.util.Map;
import org.cellbench.core.Cell;
import org.cellbench.instrument.simulation.Simulator;
import org.cellbench.instrument.simulation.VirtualChannel;
import org.osgi.service.component.annotations.Component;

/** Offers simulated cells to runs in virtual time. */
@Component(service = Simulator.class)
public final class CellSimulator implements Simulator {
    @Override
    public VirtualChannel channel(Cell cell, Map<String, String> conditions, long seed, int index) {
        Battery battery = Batteries.create(cell, conditions, seed, index);
        var meter = new Meter(
                cell.capacityAh(),
                Batteries.noise(cell, conditions),
                Batteries.random(seed, index).split());
        return new IdealChannel(battery, meter, cell.series() > 1);
    }

    @Override
    public Map<String, String> conditions() {
        return Conditions.help();
    }
}
