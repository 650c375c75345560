package org.cellbench.conformance.internal;

import org.cellbench.conformance.Specimen;
import org.cellbench.instrument.link.Address;

/** An instrument of which only the address, and roughly the reading, are known. */
public record FixedSpecimen(Address address, String port, double expected) implements Specimen {}
