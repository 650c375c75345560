package org.cellbench.simulator.internal.auxiliary;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.cellbench.simulator.internal.device.Nameplate;
import org.cellbench.simulator.internal.scpi.Call;
import org.cellbench.simulator.internal.scpi.Flag;
import org.cellbench.simulator.internal.scpi.ScpiDevice;
import org.cellbench.simulator.internal.scpi.ScpiError;
import org.cellbench.simulator.internal.wiring.Station;

/** Twenty relays, 101 to 120, which are open without power and after a reset. */
public final class RelayCard extends ScpiDevice {
    private static final int FIRST = 101;
    private static final int RELAYS = 20;

    private final Set<Integer> closed = new HashSet<>();
    private final Map<Integer, Station> stations = new HashMap<>();

    public RelayCard(Nameplate nameplate) {
        super(nameplate);
        settings.onReset(this::openAll);
        commands.action("[ROUTe:]CLOSe", RelayCard::listed, relay -> set(relay, true));
        commands.action("[ROUTe:]OPEN", RelayCard::listed, relay -> set(relay, false));
        commands.action("[ROUTe:]OPEN:ALL", this::openAll);
        commands.query("[ROUTe:]CLOSe", RelayCard::listed, relay -> Flag.digit(closed.contains(relay)));
        commands.query("[ROUTe:]OPEN", RelayCard::listed, relay -> Flag.digit(!closed.contains(relay)));
        addRemoteMode(false);
    }

    /** Puts a cell behind the next free relay, if there is one, and gives its number. */
    public OptionalInt connect(Station station) {
        if (stations.size() == RELAYS) {
            return OptionalInt.empty();
        }
        int relay = FIRST + stations.size();
        stations.put(relay, station);
        set(relay, false);
        return OptionalInt.of(relay);
    }

    private static List<Integer> listed(Call call) {
        return call.channels(relay -> relay >= FIRST && relay < FIRST + RELAYS)
                .orElseThrow(ScpiError::missingParameter);
    }

    private void set(int relay, boolean close) {
        if (close) {
            closed.add(relay);
        } else {
            closed.remove(relay);
        }
        Station station = stations.get(relay);
        if (station != null) {
            station.isolate(now(), !close);
        }
    }

    private void openAll() {
        List.copyOf(closed).forEach(relay -> set(relay, false));
    }

    @Override
    protected double handlingSeconds() {
        return 0.01;
    }

    @Override
    protected String identity() {
        return "Cellbench,Simulated relay," + serial("") + ",1.0";
    }
}
