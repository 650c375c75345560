package org.cellbench.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.RackLedger;
import org.cellbench.simulator.internal.rack.SimulatedRacks;

/** A rack in the test's own process, with its bench file written. It starts in milliseconds. */
public record TestRack(Rack rack, Path bench) implements AutoCloseable {
    public static TestRack start(Path folder, RackLayout layout) {
        Rack rack = new SimulatedRacks().start(layout);
        try {
            return new TestRack(
                    rack, Files.writeString(Files.createTempFile(folder, "rack", ".yaml"), rack.benchFile()));
        } catch (IOException e) {
            rack.close();
            throw new UncheckedIOException(e);
        }
    }

    /** The VISA address of an instrument, such as {@code psu1}. */
    public String address(String instrument) {
        return rack.instruments().stream()
                .filter(served -> served.name().equals(instrument))
                .findFirst()
                .orElseThrow()
                .address();
    }

    public void inject(String fault) {
        rack.inject(fault);
    }

    public RackLedger ledger() {
        return rack.ledger();
    }

    @Override
    public void close() {
        rack.close();
    }
}
