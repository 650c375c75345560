package org.cellbench.instrument.scpi.internal.profile;

import java.util.Collections;
import java.util.Set;

/** When a step applies: if any of {@code when} holds, or there is none, and nothing of {@code unless} does. */
public record Condition(Set<String> when, Set<String> unless) {
    public boolean holds(Set<String> facts) {
        return (when.isEmpty() || !Collections.disjoint(when, facts)) && Collections.disjoint(unless, facts);
    }
}
