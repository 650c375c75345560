package org.cellbench.bench.internal.rig;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.cellbench.bench.Breaker;
import org.cellbench.bench.internal.file.BenchFile;
import org.cellbench.bench.internal.file.ChannelEntry;
import org.cellbench.bench.internal.file.Connection;
import org.cellbench.bench.internal.file.InstrumentEntry;
import org.cellbench.bench.internal.file.OutputEntry;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.bench.internal.station.Station;
import org.cellbench.bench.internal.station.Switchboard;
import org.cellbench.instrument.channel.ChannelException;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.Transport;

/** The outputs and relays of the instruments that share a medium. */
public final class LinkBreaker implements Breaker {
    private static final Map<String, String> HASTY = Map.of("timeout", "500 ms", "first-timeout", "1 s");
    /** A relay should break no current, so the outputs get a head start. */
    private static final long RELAY_WAIT_MILLIS = 200;

    /** A relay has no output. */
    private record Target(InstrumentEntry instrument, Connection port, Optional<OutputEntry> output) {}

    private final Map<Contact, Target> targets = new LinkedHashMap<>();
    private final Plugins installed;
    private final Plugins kept = new Plugins();

    private LinkBreaker(Plugins installed) {
        this.installed = installed;
    }

    /** One for each medium. {@code drivers} names, by instrument, those that the file leaves to be found. */
    public static List<Breaker> of(
            BenchFile file, Collection<String> channels, Map<String, String> drivers, Plugins plugins) {
        Map<String, LinkBreaker> byMedium = new LinkedHashMap<>();
        for (ChannelEntry channel : file.channels()) {
            if (channels.contains(channel.name())) {
                List<Target> own = new ArrayList<>();
                channel.outputs().forEach(each -> own.add(target(file, drivers, each.connection(), Optional.of(each))));
                channel.relay().ifPresent(port -> own.add(target(file, drivers, port, Optional.empty())));
                for (Target target : own) {
                    Address address = target.instrument.address();
                    byMedium.computeIfAbsent(
                                    plugins.transport(address).medium(address), any -> new LinkBreaker(plugins))
                            .targets
                            .putIfAbsent(
                                    new Contact(
                                            channel.name(),
                                            target.port.toString(),
                                            address.canonical() + "/" + target.port.port()),
                                    target);
                }
            }
        }
        return List.copyOf(byMedium.values());
    }

    private static Target target(
            BenchFile file, Map<String, String> drivers, Connection port, Optional<OutputEntry> output) {
        InstrumentEntry entry = Objects.requireNonNull(file.instruments().get(port.instrument()));
        return new Target(changed(entry, drivers.getOrDefault(entry.name(), entry.driver()), Map.of()), port, output);
    }

    private static InstrumentEntry changed(InstrumentEntry entry, String driver, Map<String, String> overrides) {
        Map<String, String> settings = new LinkedHashMap<>(entry.settings());
        settings.putAll(overrides);
        return new InstrumentEntry(entry.name(), entry.at(), entry.address(), driver, entry.model(), settings);
    }

    @Override
    public List<Contact> contacts() {
        return List.copyOf(targets.keySet());
    }

    @Override
    public void warmUp() {
        for (InstrumentEntry entry : instruments(targets.keySet())) {
            Transport transport = installed.transport(entry.address());
            transport.warmUp();
            kept.addTransport(transport);
            (entry.driver().isEmpty() ? installed.drivers() : List.of(installed.namedDriver(entry.driver())))
                    .forEach(kept::addDriver);
        }
    }

    @Override
    public Map<Contact, Instant> trip(Set<Contact> wanted, boolean hasty, BiConsumer<Contact, String> failures) {
        List<InstrumentEntry> entries = instruments(wanted).stream()
                .map(entry -> changed(entry, entry.driver(), hasty ? HASTY : Map.of()))
                .toList();
        Plugins plugins = kept.transports().isEmpty() ? installed : kept;
        try (Switchboard switchboard = new Switchboard(entries, plugins, LinkBreaker::unixMicros, Optional.empty())) {
            Map<String, CompletableFuture<Station.Found>> connected = new HashMap<>();
            Map<Contact, CompletableFuture<Long>> offs = new LinkedHashMap<>();
            for (Contact contact : wanted) {
                Target target = Objects.requireNonNull(targets.get(contact));
                Station station = switchboard.station(target.instrument.name());
                offs.put(
                        contact,
                        connected
                                .computeIfAbsent(target.instrument.name(), any -> station.connect())
                                .thenCompose(found -> switchOff(station, found, target)));
            }
            Map<Contact, Instant> confirmed = new LinkedHashMap<>();
            offs.forEach((contact, off) -> {
                try {
                    confirmed.put(contact, Instant.EPOCH.plus(off.join(), ChronoUnit.MICROS));
                } catch (CompletionException e) {
                    failures.accept(contact, String.valueOf(Futures.cause(e).getMessage()));
                }
            });
            return confirmed;
        }
    }

    private static CompletableFuture<Long> switchOff(Station station, Station.Found found, Target target) {
        if (found.known().isEmpty()) {
            throw new ChannelException(
                    ChannelException.Kind.READING, target.instrument.name() + " answers as " + found.identity() + ".");
        } else if (target.output.isPresent()) {
            OutputHandle output = new OutputHandle(station, target.output.get(), LinkBreaker::unixMicros);
            output.sendOff();
            return output.confirmOff();
        }
        return new CompletableFuture<Boolean>()
                .completeOnTimeout(true, RELAY_WAIT_MILLIS, TimeUnit.MILLISECONDS)
                .thenCompose(waited -> new RelayHandle(station, target.port).open())
                .thenApply(opened -> unixMicros());
    }

    private static long unixMicros() {
        return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    }

    private List<InstrumentEntry> instruments(Set<Contact> contacts) {
        return contacts.stream()
                .map(contact -> Objects.requireNonNull(targets.get(contact)).instrument)
                .distinct()
                .toList();
    }
}
