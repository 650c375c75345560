package org.cellbench.store;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.cellbench.core.run.RunHeader;
import org.osgi.annotation.versioning.ProviderType;

/** The runs of one data folder. Thread-safe. */
@ProviderType
public interface Store extends AutoCloseable {
    /** Starts the next run. It is on disk when this returns, as running at time 0 with an empty logic. */
    RunWriter create(RunHeader header);

    /**
     * Stores a whole run or nothing of it, in bounded memory, and returns its id. If {@code records} throws or the process
     * dies, no id is used up. It is refused while this store records other runs, which it would hold up.
     *
     * @param records writes the run on the calling thread, with a checkpoint every few thousand rows and at the end
     */
    int importRun(RunHeader header, Consumer<RunWriter> records);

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
