package org.cellbench.bench.internal.file;

import java.util.Map;
import java.util.Optional;

/**
 * A channel's supply or load.
 *
 * @param options for its driver
 * @param readsWhenOff where the bench knows better than the driver, as behind a diode
 */
public record OutputEntry(Connection connection, Map<String, Boolean> options, Optional<Boolean> readsWhenOff) {}
