package org.cellbench.bench.internal.station;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.DriverCatalogue;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Transport;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The drivers and transports that are installed at this moment. One that throws is passed over. */
@Component(service = Plugins.class)
public final class Plugins {
    private final Map<Driver, String> drivers = new ConcurrentHashMap<>();
    private final List<DriverCatalogue> catalogues = new CopyOnWriteArrayList<>();
    private final List<Transport> transports = new CopyOnWriteArrayList<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addDriver(Driver driver) {
        unlessBroken(() -> Optional.of(driver.id())).ifPresent(id -> drivers.put(driver, id));
    }

    public void removeDriver(Driver driver) {
        drivers.remove(driver);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addCatalogue(DriverCatalogue catalogue) {
        catalogues.add(catalogue);
    }

    public void removeCatalogue(DriverCatalogue catalogue) {
        catalogues.remove(catalogue);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addTransport(Transport transport) {
        transports.add(transport);
    }

    public void removeTransport(Transport transport) {
        transports.remove(transport);
    }

    /** A driver that is a service of its own goes before a catalogue's. */
    public Optional<Driver> driver(String id) {
        for (Map.Entry<Driver, String> driver : drivers.entrySet()) {
            if (driver.getValue().equals(id)) {
                return Optional.of(driver.getKey());
            }
        }
        for (DriverCatalogue catalogue : catalogues) {
            Optional<Driver> found = unlessBroken(() -> catalogue.find(id));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Throws a {@link BadInputException} if there is none. */
    public Driver namedDriver(String id) {
        return driver(id)
                .orElseThrow(() -> new BadInputException("No driver is called `" + id + "`. "
                        + Nearest.to(id, driverIds())
                                .map(near -> "Did you mean `" + near + "`?")
                                .orElse("`cellbench plugins` lists them, or leave `driver` out to have it found.")));
    }

    /** The driver that an identity picks. */
    public Optional<Driver> recogniser(Identity identity) {
        return drivers().stream()
                .filter(driver -> unlessBroken(() -> Optional.of(driver.recognises(identity)))
                        .orElse(false))
                .findFirst();
    }

    public Set<String> driverIds() {
        Set<String> ids = new TreeSet<>(drivers.values());
        catalogues.forEach(
                catalogue -> unlessBroken(() -> Optional.of(catalogue.ids())).ifPresent(ids::addAll));
        return ids;
    }

    public List<Driver> drivers() {
        return driverIds().stream().flatMap(id -> driver(id).stream()).toList();
    }

    public List<Transport> transports() {
        return List.copyOf(transports);
    }

    /** Throws a {@link BadInputException} if the address is malformed, or nothing installed opens its kind. */
    public Transport transport(Address address) {
        return transports.stream()
                .filter(transport -> unlessBroken(() -> Optional.of(transport.accepts(address)))
                        .orElse(false))
                .max(Comparator.comparingInt(Transport::rank))
                .orElseThrow(() -> new BadInputException("Nothing that is installed opens `" + address + "`. Use "
                        + transports.stream()
                                .map(Transport::description)
                                .sorted()
                                .collect(Collectors.joining(", or "))
                        + "."));
    }

    public static <T> Optional<T> unlessBroken(Supplier<Optional<T>> call) {
        try {
            return call.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException | LinkageError broken) {
            return Optional.empty();
        }
    }
}
