package org.cellbench.remote.access;

import java.util.Locale;

/** A token's role. */
public enum Access {
    /** May read everything. */
    VIEWER,
    /** May also start, change and stop runs. */
    OPERATOR;

    public boolean includes(Access needed) {
        return this == OPERATOR || needed == VIEWER;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
