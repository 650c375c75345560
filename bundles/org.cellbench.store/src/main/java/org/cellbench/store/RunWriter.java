package org.cellbench.store;

import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Recorder;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Records one run. Records reach the disk only together with the checkpoint that follows them, within a second of it,
 * so a crash never leaves rows that the saved state does not know of.
 */
@ProviderType
public interface RunWriter extends Recorder {
    int id();

    /**
     * Does no I/O itself. It waits only when the disk is far behind, which paces a run in virtual time.
     *
     * @throws org.cellbench.core.UnreachableException once the store has failed to write
     */
    void checkpoint(Checkpoint checkpoint);
}
