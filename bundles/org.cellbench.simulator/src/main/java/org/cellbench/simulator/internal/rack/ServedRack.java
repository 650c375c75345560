package org.cellbench.simulator.internal.rack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.simulator.internal.link.Loop;
import org.cellbench.simulator.internal.link.Responder;
import org.cellbench.simulator.internal.link.Servers;
import org.cellbench.simulator.internal.wiring.Station;
import org.jspecify.annotations.Nullable;

/** A rack whose servers are running. */
final class ServedRack implements Rack {
    /** Cells that nobody asks catch up this often, so that no command finds a long stretch to compute. */
    private static final double CATCH_UP_SECONDS = 1;

    private final Servers servers;
    private final Loop loop;
    private final Map<String, Responder> responders = new LinkedHashMap<>();
    private final Map<String, Station> stations = new LinkedHashMap<>();
    private final List<Served> instruments = new ArrayList<>();
    private final Saboteur saboteur;
    private final OptionalInt portmapper;
    private final String benchFile;
    private @Nullable RackLedger closingLedger;

    /** The caller closes the servers if this throws. */
    ServedRack(RackLayout layout, Assembly assembly, Servers servers) throws IOException {
        this.servers = servers;
        loop = servers.loop();
        portmapper = layout.portmapper().isPresent()
                ? OptionalInt.of(servers.openPortmapper(layout.portmapper().getAsInt()))
                : OptionalInt.empty();
        for (Assembly.Unit unit : assembly.units()) {
            Responder responder = new Responder(loop, unit.device, layout.timing());
            RackLayout.Via via = layout.transports()
                    .get(responders.size() % layout.transports().size());
            instruments.add(new Served(unit.name, unit.model.id(), servers.serve(unit.name, responder, via)));
            responders.put(unit.name, responder);
        }
        for (Assembly.Channel channel : assembly.channels()) {
            // Spread over the interval, so that they do not all hold up the same command.
            catchUpAt(CATCH_UP_SECONDS * stations.size() / layout.channels(), channel.station());
            stations.put(channel.name(), channel.station());
        }
        benchFile = BenchFile.text(layout, instruments, assembly.channels());
        saboteur = new Saboteur(loop, responders, stations);
        layout.faults().forEach(saboteur::obey);
        servers.start();
    }

    private void catchUpAt(double due, Station station) {
        loop.at(due, () -> {
            station.update(loop.now());
            catchUpAt(due + CATCH_UP_SECONDS, station);
        });
    }

    @Override
    public List<Served> instruments() {
        return List.copyOf(instruments);
    }

    @Override
    public List<String> channels() {
        return List.copyOf(stations.keySet());
    }

    @Override
    public OptionalInt portmapper() {
        return portmapper;
    }

    @Override
    public String benchFile() {
        return benchFile;
    }

    @Override
    public synchronized void inject(String line) {
        if (closingLedger == null) {
            loop.run(() -> saboteur.obey(line));
        }
    }

    @Override
    public synchronized RackLedger ledger() {
        return closingLedger != null ? closingLedger : loop.call(this::takeLedger);
    }

    private RackLedger takeLedger() {
        double now = loop.now();
        Map<String, RackLedger.CellAccount> accounts = new LinkedHashMap<>();
        stations.forEach((name, station) -> accounts.put(name, station.account(now)));
        Map<String, RackLedger.Traffic> traffic = new LinkedHashMap<>();
        responders.forEach(
                (name, responder) -> traffic.put(name, responder.device().traffic()));
        return new RackLedger(now, accounts, traffic);
    }

    @Override
    public synchronized void close() {
        if (closingLedger == null) {
            closingLedger = ledger();
            try {
                servers.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
