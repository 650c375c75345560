package org.cellbench.instrument.simulation;

import java.util.List;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** Simulated instruments that are serving. Their cells live in real time. Thread-safe. */
@ProviderType
public interface Rack extends AutoCloseable {
    /** The first line of every bench file that a rack writes. */
    String BENCH_HEADING = "# Simulated instruments, written by `cellbench rack`.";

    /** One instrument, as the bench file names it. */
    record Served(String name, String driver, String address) {}

    List<Served> instruments();

    List<String> channels();

    /** The port of the VXI-11 portmapper, if the layout asked for one. */
    OptionalInt portmapper();

    /** The text of a bench file for this rack. */
    String benchFile();

    /**
     * Brings about a fault, written as {@code FAULT TARGET [after TIME] [for TIME] [times N] [by TIME] [on TEXT]}, or
     * ends faults with {@code clear [TARGET]}. Without {@code after} it has happened when this returns.
     *
     * @throws org.cellbench.core.BadInputException if the line is wrong
     */
    void inject(String line);

    /** What has truly happened up to now, or up to the rack's closing. */
    RackLedger ledger();

    @Override
    void close();
}
