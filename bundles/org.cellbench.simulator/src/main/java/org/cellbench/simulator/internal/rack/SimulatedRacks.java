package org.cellbench.simulator.internal.rack;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.Racks;
import org.cellbench.simulator.internal.fault.Fault;
import org.cellbench.simulator.internal.link.Servers;
import org.osgi.service.component.annotations.Component;

/** Starts racks. */
@Component
public final class SimulatedRacks implements Racks {
    private static final int HIGHEST_PORT = 65_535;

    @Override
    public Rack start(RackLayout layout) {
        int portmapper = layout.portmapper().orElse(0);
        if (portmapper < 0 || portmapper > HIGHEST_PORT) {
            throw new BadInputException("There is no port " + portmapper + ". Write 111, or 0 for a free one.");
        }
        Assembly assembly = new Assembly(layout);
        try {
            Servers servers = new Servers();
            try {
                return new ServedRack(layout, assembly, servers);
            } catch (IOException | RuntimeException e) {
                servers.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UnreachableException(
                    "The rack could not open its ports: " + e.getMessage()
                            + ". Ask for fewer channels, another transport or another portmapper port.",
                    e);
        }
    }

    @Override
    public List<String> models(RackLayout.Role role) {
        return Model.ids(role);
    }

    @Override
    public Map<String, String> faults() {
        Map<String, String> effects = new LinkedHashMap<>();
        Stream.of(Fault.values()).forEach(fault -> effects.put(fault.word(), fault.effect()));
        return effects;
    }
}
