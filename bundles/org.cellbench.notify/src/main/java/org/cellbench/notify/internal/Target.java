package org.cellbench.notify.internal;

import java.util.List;
import java.util.Set;

/** Who is told, and of which kinds of event. */
record Target(String name, Set<String> kinds, Courier courier) {
    static final List<String> KINDS = List.of("fault", "end", "prompt", "alarm", "interrupt", "warning");
}
