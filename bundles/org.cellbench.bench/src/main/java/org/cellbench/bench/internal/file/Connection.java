package org.cellbench.bench.internal.file;

import org.cellbench.core.Location;
import org.cellbench.instrument.driver.Role;

/** A port of an instrument, and what a channel uses it for. */
public record Connection(Location at, String instrument, String port, Role role) {
    public boolean isSamePort(Connection other) {
        return instrument.equals(other.instrument) && port.equals(other.port);
    }

    @Override
    public String toString() {
        return instrument + "/" + port;
    }
}
