package org.cellbench.simulator.internal.link;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cellbench.instrument.simulation.RackLayout.Via;
import org.cellbench.simulator.internal.device.Medium;
import org.jspecify.annotations.Nullable;

/** Gives each instrument of a rack a way in, and says under which VISA address. */
public final class Servers implements AutoCloseable {
    private static final int STANDARD_PORTMAPPER = 111;
    private static final String NETWORK = "TCPIP::" + TcpListener.HOST;

    private record Bus(PrologixAdapter adapter, String address) {}

    /** With a portmapper, which knows one port only, all VXI-11 instruments share a server. */
    private record Gateway(Map<String, Responder> devices, int port, int portmapper) {}

    private final Loop loop;
    private final Map<Via, Bus> buses = new EnumMap<>(Via.class);
    private @Nullable SerialPorts serialPorts;
    private @Nullable Gateway gateway;

    public Servers() throws IOException {
        loop = new Loop();
    }

    public Loop loop() {
        return loop;
    }

    /** Returns the port that it took. Call it before any instrument is served. */
    public int openPortmapper(int port) throws IOException {
        Map<String, Responder> devices = new HashMap<>();
        int corePort = listenForVxi11(devices, () -> true);
        gateway = new Gateway(
                devices,
                corePort,
                new TcpListener(loop, port, () -> true, line -> new Portmapper(line, corePort)).port());
        return gateway.portmapper;
    }

    public String serve(String name, Responder instrument, Via via) throws IOException {
        return switch (via) {
            case TCP -> {
                int port = listen(instrument::isReachable, line -> Conversation.over(line, instrument, Medium.SOCKET));
                yield NETWORK + "::" + port + "::SOCKET";
            }
            case SERIAL ->
                "ASRL"
                        + serialPorts()
                                .add(
                                        name,
                                        instrument::isPlugged,
                                        line -> Conversation.over(line, instrument, Medium.SERIAL))
                        + "::INSTR";
            case VXI11 -> serveVxi11(instrument);
            case HISLIP -> {
                Map<Integer, HislipConnection.Session> sessions = new HashMap<>();
                int port = listen(instrument::isReachable, line -> new HislipConnection(line, instrument, sessions));
                yield NETWORK + "::hislip0," + port + "::INSTR";
            }
            case PROLOGIX, PROLOGIX_SERIAL -> serveOnBus(name, instrument, via);
        };
    }

    private String serveVxi11(Responder instrument) throws IOException {
        if (gateway == null) {
            return NETWORK + "," + listenForVxi11(Map.of("inst0", instrument), instrument::isReachable)
                    + "::inst0::INSTR";
        }
        String device = "inst" + gateway.devices.size();
        gateway.devices.put(device, instrument);
        return NETWORK + (gateway.portmapper == STANDARD_PORTMAPPER ? "" : "," + gateway.port) + "::" + device
                + "::INSTR";
    }

    private int listenForVxi11(Map<String, Responder> devices, BooleanSupplier reachable) throws IOException {
        Map<Responder, Mailbox> locks = new HashMap<>();
        return listen(reachable, line -> new Vxi11Connection(line, devices, locks));
    }

    private String serveOnBus(String name, Responder instrument, Via via) throws IOException {
        Bus bus = buses.get(via);
        OptionalInt primary = bus == null ? OptionalInt.empty() : bus.adapter.add(instrument);
        if (bus != null && primary.isPresent()) {
            return bus.address + "::" + primary.getAsInt() + "::INSTR";
        }
        PrologixAdapter adapter = new PrologixAdapter();
        String address = via == Via.PROLOGIX
                ? "PRLGX-" + NETWORK + "::" + listen(adapter::isPlugged, adapter::connect)
                : "PRLGX-ASRL" + serialPorts().add("gpib-" + name, adapter::isPlugged, adapter::connect);
        buses.put(via, new Bus(adapter, address));
        return serveOnBus(name, instrument, via);
    }

    private int listen(BooleanSupplier reachable, Function<Line, Protocol> protocols) throws IOException {
        return new TcpListener(loop, 0, reachable, protocols).port();
    }

    private SerialPorts serialPorts() throws IOException {
        if (serialPorts == null) {
            serialPorts = new SerialPorts(loop);
        }
        return serialPorts;
    }

    public void start() {
        loop.start();
        if (serialPorts != null) {
            serialPorts.start();
        }
    }

    @Override
    public void close() throws IOException {
        if (serialPorts != null) {
            serialPorts.stop();
        }
        loop.close();
        if (serialPorts != null) {
            serialPorts.close();
        }
    }
}
