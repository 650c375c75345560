package org.cellbench.transport.visa.internal.prologix;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Link;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Opens {@code PRLGX-TCPIP::host::port::gpib::INSTR} and {@code PRLGX-ASRL/dev/ttyUSB0::gpib::INSTR}. The adapter itself
 * is reached through whichever transport opens its socket or its port.
 */
@Component(service = Transport.class, property = "carried=true")
public final class PrologixTransport implements Transport {
    /** A Prologix ignores the rate, and its Arduino imitations need this one. */
    private static final Map<String, String> LINE = Map.of("baud", "115200", "framing", "8N1", "flow", "none");

    private final List<Transport> carriers = new CopyOnWriteArrayList<>();
    private final Map<String, Slot> adapters = new ConcurrentHashMap<>();

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            target = "(!(carried=true))")
    public void addCarrier(Transport carrier) {
        carriers.add(carrier);
    }

    public void removeCarrier(Transport carrier) {
        carriers.remove(carrier);
    }

    @Override
    public String description() {
        return "Prologix GPIB adapter (PRLGX-TCPIP::host::1234::10::INSTR, PRLGX-ASRL/dev/ttyUSB0::10::INSTR)";
    }

    @Override
    public boolean accepts(Address address) {
        return BusAddress.of(address).flatMap(bus -> carrierOf(bus.carrier())).isPresent();
    }

    @Override
    public Link open(Address address, LinkSettings settings) throws IOException {
        return adapters.computeIfAbsent(medium(address), medium -> new Slot())
                .open(BusAddress.of(address).orElseThrow(), settings);
    }

    @Override
    public String medium(Address address) {
        Address carrier = BusAddress.of(address).orElseThrow().carrier();
        return carrierOf(carrier).map(transport -> transport.medium(carrier)).orElseGet(carrier::canonical);
    }

    private Optional<Transport> carrierOf(Address address) {
        return carriers.stream()
                .filter(carrier -> takes(carrier, address))
                .max(Comparator.comparingInt(Transport::rank));
    }

    /** Another plugin's fault must not cost these instruments their link. */
    private static boolean takes(Transport carrier, Address address) {
        try {
            return carrier.accepts(address);
        } catch (RuntimeException | LinkageError broken) {
            return false;
        }
    }

    /** The place of one adapter. Connecting to it holds up no other. */
    private final class Slot {
        private @Nullable Adapter adapter;

        synchronized Link open(BusAddress bus, LinkSettings settings) throws IOException {
            if (adapter != null && !adapter.isClosed()) {
                try {
                    return new GpibLink(adapter, bus.gpib());
                } catch (IOException dead) {
                    // It has closed itself, and a new connection may work.
                }
            }
            Transport carrier = carrierOf(bus.carrier())
                    .orElseThrow(() -> new IOException("Nothing that is installed opens " + bus.carrier() + "."));
            try {
                adapter = new Adapter(carrier.open(bus.carrier(), settings.with(LINE)));
            } catch (IOException e) {
                throw new IOException(
                        "Its adapter cannot be opened"
                                + (bus.carrier().socket() ? " (a Prologix has port 1234). " : ". ") + e.getMessage(),
                        e);
            }
            return new GpibLink(adapter, bus.gpib());
        }
    }
}
