package org.cellbench.store;

import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Recorder;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Records one run. Records reach the disk only together with the checkpoint that follows them, within a second of it,
 * so a crash never leaves rows that the saved state does not know of. A row whose time falls, or whose totals are not
 * finite, is an {@link IllegalArgumentException}.
 */
@ProviderType
public interface RunWriter extends Recorder {
    int id();

    /**
     * Does no I/O itself. It waits only when this run is far ahead of the disk, which paces a run in virtual time.
     *
     * @throws org.cellbench.core.UnreachableException while the store fails to write. The checkpoint and its records
     *     are kept all the same, and are written if the disk recovers
     */
    void checkpoint(Checkpoint checkpoint);
}
