package org.cellbench.store;

import java.util.List;
import java.util.OptionalInt;
import org.cellbench.core.run.RunHeader;
import org.osgi.annotation.versioning.ProviderType;

/** The runs of one data folder. Thread-safe. */
@ProviderType
public interface Store extends AutoCloseable {
    /** Starts the next run. It is on disk when this returns, as running at time 0 with an empty logic. */
    RunWriter create(RunHeader header);

    /** Goes on with a run after its last checkpoint. An earlier writer of that run can no longer be used. */
    RunWriter reopen(int id);

    /** By id. A run that was left running by a process that is gone is reported as interrupted. */
    List<StoredRun> runs();

    /** One of {@link #runs}. An unknown id is a {@link org.cellbench.core.BadInputException}. */
    StoredRun run(int id);

    /** Adds to the audit trail. It waits for the disk, so keep it off an instrument's thread. */
    void audit(String who, String action, OptionalInt run, String detail);

    /** Up to {@code limit} entries that follow number {@code after}; 0 starts at the first. */
    List<AuditEntry> auditTrail(long after, int limit);

    /** The room left on the folder's disk. */
    long freeBytes();

    /** Returns once every checkpoint so far is on disk. */
    void flush();

    /** Flushes and releases the folder. */
    @Override
    void close();
}
