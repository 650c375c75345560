package org.cellbench.simulator.internal.cell;

import java.util.Map;

/** What can be wrong with a battery. The last two strike the cell at the positive end of a string. */
enum Fault {
    NONE,
    REVERSED,
    MISSING,
    SHORTED,
    DRIED_OUT;

    static final Map<String, Fault> BY_NAME =
            Map.of("none", NONE, "reversed", REVERSED, "missing", MISSING, "shorted", SHORTED, "dried-out", DRIED_OUT);
}
