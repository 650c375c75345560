package org.cellbench.bench.internal.station;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each distinct warning once to each listener, also to one that comes later. */
public final class Warnings {
    /** A driver that words each warning anew must not fill the memory or the run's events. */
    private static final int MOST = 100;

    private final Set<String> given = new LinkedHashSet<>();
    private final List<Consumer<String>> listeners = new ArrayList<>();

    public void add(String warning) {
        List<Consumer<String>> toTell;
        synchronized (this) {
            toTell = given.size() < MOST && given.add(warning) ? List.copyOf(listeners) : List.of();
        }
        toTell.forEach(listener -> listener.accept(warning));
    }

    public void listen(Consumer<String> listener) {
        List<String> earlier;
        synchronized (this) {
            listeners.add(listener);
            earlier = List.copyOf(given);
        }
        earlier.forEach(listener);
    }
}
