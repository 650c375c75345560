package org.cellbench.lab;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellbench.instrument.simulation.Rack;
import org.cellbench.instrument.simulation.RackLayout;
import org.cellbench.instrument.simulation.Racks;
import org.osgi.annotation.versioning.ProviderType;

/** Runs a rack of simulated instruments and keeps its files. */
@ProviderType
public interface RackHost {
    /** A rack that is serving, and whose bench file has been written. */
    interface Hosted extends AutoCloseable {
        Rack rack();

        /** Injects each line of a stream as a fault, in the background, and reports what came of it. */
        void takeFaultsFrom(InputStream lines, Consumer<String> report);

        /** Stops the rack and writes its last ledger. */
        @Override
        void close();
    }

    /**
     * Starts a rack.
     *
     * @param ledger is rewritten every second
     * @param warnings hears when the ledger cannot be written
     * @throws org.cellbench.core.BadInputException if the layout is wrong, or a file is there that no rack wrote
     */
    Hosted host(RackLayout layout, Path bench, Optional<Path> ledger, Consumer<String> warnings);

    /** The models and faults on offer. */
    Racks racks();
}
