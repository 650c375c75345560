package org.cellbench.bench.internal.station;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.Identity;
import org.cellbench.instrument.link.Address;
import org.cellbench.instrument.link.InstrumentException;
import org.cellbench.instrument.link.LinkSettings;
import org.cellbench.instrument.link.Transport;

/** Finds out what is at an address when no driver is named, by trying each way of asking that a driver knows. */
final class Detector {
    private static final List<String> USUAL = List.of("*IDN?");
    /** For the ways of asking that come after the likeliest. */
    private static final Duration BRIEF = Duration.ofMillis(700);

    private record Way(List<String> greeting, LinkSettings settings) {
        List<Object> key(Address address) {
            return List.of(greeting, settings.terminator(), address.isSerial() ? settings.serial() : "");
        }
    }

    /** A reply, and the driver that it picks. */
    record Answer(Identity identity, Optional<Driver> driver) {}

    private final PacedWire wire;
    private final Transport transport;
    private final Plugins plugins;
    private final Map<String, String> overrides;
    private String junk = "";

    Detector(PacedWire wire, Transport transport, Plugins plugins, Map<String, String> overrides) {
        this.wire = wire;
        this.transport = transport;
        this.plugins = plugins;
        this.overrides = overrides;
    }

    Answer detect() throws InstrumentException {
        boolean first = true;
        for (Way way : ways()) {
            // An instrument that is merely slow to answer is not pestered with other families' commands.
            Optional<Answer> answer = way.greeting.equals(USUAL) ? Optional.empty() : hear(wire.patience());
            if (answer.isEmpty()) {
                answer = attempt(way, first);
            }
            if (answer.isPresent()) {
                return answer.get();
            }
            first = false;
        }
        return hear(wire.patience())
                .orElseThrow(() -> InstrumentException.link(
                        junk.isEmpty()
                                ? "did not answer `*IDN?`."
                                : "answered `*IDN?` with `" + junk + "`, which is no identity."));
    }

    private Optional<Answer> attempt(Way way, boolean first) throws InstrumentException {
        wire.use(way.settings);
        if (!wire.isOpen()) {
            wire.open(transport);
        }
        if (!first && !way.settings.terminator().isEmpty()) {
            // Ends whatever the last attempt left in the instrument's input.
            wire.write(way.settings.terminator().getBytes(StandardCharsets.US_ASCII));
        }
        for (String line : way.greeting) {
            wire.send(line);
        }
        return hear(first || way.settings.timeout().compareTo(BRIEF) < 0 ? way.settings.timeout() : BRIEF);
    }

    private Optional<Answer> hear(Duration timeout) throws InstrumentException {
        long deadline = System.nanoTime() + timeout.toNanos();
        for (long left = timeout.toNanos(); left > 0; left = deadline - System.nanoTime()) {
            String reply = wire.listen(Duration.ofNanos(left)).orElse("");
            if (reply.isEmpty()) {
                continue;
            }
            Identity identity = Identity.parse(reply);
            Optional<Driver> driver = plugins.recogniser(identity);
            if (driver.isPresent() || reply.matches("\\p{Alpha}[ -~]*,[ -~]+")) {
                return Optional.of(new Answer(identity, driver));
            }
            junk = reply.substring(0, Math.min(reply.length(), 40)).replaceAll("[^ -~]", "?");
        }
        return Optional.empty();
    }

    private List<Way> ways() {
        Address address = wire.address();
        Map<List<Object>, Way> ways = new LinkedHashMap<>();
        // On a serial port CR LF suits those that want either; on the network a CR upsets some.
        List<Way> candidates = new ArrayList<>(List.of(new Way(
                USUAL,
                LinkSettings.DEFAULT
                        .with("terminator", address.isSerial() ? "CRLF" : "LF")
                        .with(overrides))));
        plugins.drivers()
                .forEach(driver -> Plugins.unlessBroken(() -> Optional.of(new Way(
                                driver.greeting(address),
                                driver.settings(address).with(overrides))))
                        .filter(way -> !way.greeting.isEmpty())
                        .ifPresent(candidates::add));
        candidates.add(
                new Way(USUAL, LinkSettings.DEFAULT.with("terminator", "CRLF").with(overrides)));
        candidates.stream()
                .sorted(Comparator.comparing((Way way) -> !way.greeting.equals(USUAL))
                        .thenComparing(way -> way.settings.terminator().isEmpty()))
                .forEach(way -> ways.putIfAbsent(way.key(address), way));
        return List.copyOf(ways.values());
    }
}
