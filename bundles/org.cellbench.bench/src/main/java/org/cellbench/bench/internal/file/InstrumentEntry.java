package org.cellbench.bench.internal.file;

import java.util.Map;
import org.cellbench.core.Location;
import org.cellbench.instrument.link.Address;

/**
 * An instrument in a bench file.
 *
 * @param driver empty if its identity is to pick one
 * @param model empty if its identity is to say
 * @param settings the link settings that differ from its driver's
 */
public record InstrumentEntry(
        String name, Location at, Address address, String driver, String model, Map<String, String> settings) {}
