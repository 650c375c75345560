package org.cellbench.lab.internal.guardian;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cellbench.bench.Breaker;
import org.cellbench.bench.Breaker.Contact;

/** Switches channels off, every link on a thread of its own, until each output is off or has a new engine. */
final class Sweep {
    /** Some instruments lose a command that follows the engine's last one sooner, or have yet to answer it. */
    private static final Duration SETTLE = Duration.ofMillis(120);

    private static final long LONGEST_RETRY_MILLIS = 1000;
    private static final Duration GIVE_UP = Duration.ofDays(1);

    private final List<Breaker> breakers;
    private final Claims claims;
    private final GuardianLog log;
    private final Set<Contact> open = ConcurrentHashMap.newKeySet();
    private final Map<String, Instant> lastOff = new HashMap<>();
    private volatile boolean heedsClaims = true;

    Sweep(List<Breaker> breakers, Claims claims, GuardianLog log) {
        this.breakers = breakers;
        this.claims = claims;
        this.log = log;
    }

    /** For an engine that cannot finish dying, and so keeps its claims. No other can have taken over from it. */
    void disregardClaims() {
        heedsClaims = false;
    }

    /** Whether an engine drives any of the outputs. */
    boolean isTakenOver() {
        return heedsClaims && contacts().anyMatch(claims::isDriven);
    }

    CompletableFuture<Void> start(List<String> channels, BooleanSupplier abandoned) {
        Set<String> wanted = Set.copyOf(channels);
        contacts().filter(contact -> wanted.contains(contact.channel())).forEach(open::add);
        return CompletableFuture.allOf(breakers.stream()
                .map(breaker -> Chores.aside("sweep", () -> persist(breaker, abandoned)))
                .toArray(CompletableFuture<?>[]::new));
    }

    private Stream<Contact> contacts() {
        return breakers.stream().flatMap(breaker -> breaker.contacts().stream());
    }

    private List<Contact> openOf(Breaker breaker) {
        return breaker.contacts().stream().filter(open::contains).toList();
    }

    private void persist(Breaker breaker, BooleanSupplier abandoned) {
        long began = System.nanoTime();
        Set<Contact> reported = new HashSet<>();
        Chores.sleep(SETTLE);
        int attempts = 0;
        while (!openOf(breaker).isEmpty()) {
            Set<Contact> mine = new LinkedHashSet<>();
            for (Contact contact : openOf(breaker)) {
                if (claims.tryClaim(contact) || !heedsClaims) {
                    mine.add(contact);
                } else if (Chores.isOver(began, Claims.FLEETING) && claims.isDriven(contact)) {
                    open.remove(contact);
                    log.note("relieved", contact.name() + " has a new engine.");
                }
            }
            if (!mine.isEmpty()) {
                attempt(breaker, mine, attempts++ == 0, reported);
            }
            if (openOf(breaker).isEmpty()) {
                return;
            } else if (Chores.isOver(began, GIVE_UP)
                    || (Chores.isOver(began, Claims.FLEETING) && abandoned.getAsBoolean())) {
                openOf(breaker).forEach(contact -> log.note("gave-up", "Switch " + contact.name() + " off by hand."));
                return;
            }
            Chores.sleep(Duration.ofMillis(Math.min(LONGEST_RETRY_MILLIS, 50L << Math.min(attempts, 10))));
        }
    }

    private void attempt(Breaker breaker, Set<Contact> mine, boolean hasty, Set<Contact> reported) {
        Map<Contact, String> failures = new LinkedHashMap<>();
        try {
            record(breaker.trip(mine, hasty, failures::put));
        } catch (RuntimeException | LinkageError e) {
            mine.forEach(contact -> failures.put(contact, e.toString()));
        } finally {
            // Only now, so that the next engine finds the link free and the log written.
            mine.forEach(claims::release);
        }
        failures.forEach((contact, cause) -> {
            if (!hasty && reported.add(contact)) {
                log.note("trying", contact.name() + " of channel " + contact.channel() + " may still be on: " + cause);
            }
        });
    }

    private void record(Map<Contact, Instant> confirmed) {
        Map<String, Instant> whollyOff = new TreeMap<>();
        synchronized (lastOff) {
            open.removeAll(confirmed.keySet());
            confirmed.forEach((contact, at) -> whollyOff.put(
                    contact.channel(), lastOff.merge(contact.channel(), at, (a, b) -> a.isAfter(b) ? a : b)));
            open.forEach(contact -> whollyOff.remove(contact.channel()));
        }
        if (!whollyOff.isEmpty()) {
            log.switchedOff(whollyOff);
        }
    }
}
