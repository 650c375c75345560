package org.cellbench.store;

import java.util.List;
import org.cellbench.core.run.RunHeader;
import org.osgi.annotation.versioning.ProviderType;

/** The runs of one data folder. Thread-safe. */
@ProviderType
public interface Store extends AutoCloseable {
    /** Starts the next run. It is on disk when this returns. */
    RunWriter create(RunHeader header);

    /** Goes on with a run after its last checkpoint. */
    RunWriter reopen(int id);

    /** By id. A run that was left running by a process that is gone is reported as interrupted. */
    List<StoredRun> runs();

    /** Returns once every checkpoint so far is on disk. */
    void flush();

    /** Flushes and releases the folder. */
    @Override
    void close();
}
