package org.cellbench.store.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.cellbench.core.BadInputException;
import org.cellbench.core.run.RunHeader;
import org.cellbench.store.AuditEntry;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseReader;
import org.cellbench.store.internal.sqlite.FolderLock;
import org.cellbench.store.internal.sqlite.Sql;
import org.cellbench.store.internal.tables.AuditTrail;
import org.cellbench.store.internal.tables.Headers;
import org.cellbench.store.internal.tables.Progress;

/** A data folder that was opened for reading. */
class ReadingStore implements Store {
    private final DataFolder folder;
    private final DatabaseReader reader;
    private final Headers headers = new Headers();

    ReadingStore(DataFolder folder, DatabaseReader reader) {
        this.folder = folder;
        this.reader = reader;
    }

    @Override
    public final List<StoredRun> runs() {
        return snapshots(Progress::readAll).stream().map(StoredRun.class::cast).toList();
    }

    @Override
    public final RunSnapshot run(int id) {
        return snapshots(sql -> Progress.read(sql, id).stream().toList()).stream()
                .findAny()
                .orElseThrow(() -> new BadInputException("There is no run " + id + " in " + folder.path()
                        + ". `cellbench runs` lists those there are."));
    }

    private List<RunSnapshot> snapshots(Sql.Work<List<Progress>> query) {
        Map<Long, Boolean> alive = new HashMap<>();
        List<Progress> runs = reader.query(query);
        runs.stream()
                .filter(run -> Progress.isLive(run.checkpoint().state()))
                .forEach(run -> alive.computeIfAbsent(run.session(), session -> FolderLock.isAlive(folder, session)));
        if (alive.containsValue(false)) {
            // The writer may have ended its runs in good order just after they were read.
            runs = reader.query(query);
        }
        return runs.stream()
                .map(run -> new RunSnapshot(reader, headers, run, alive.getOrDefault(run.session(), true)))
                .toList();
    }

    @Override
    public final List<AuditEntry> auditTrail(long after, int limit) {
        return reader.query(sql -> new AuditTrail(sql).read(after, limit));
    }

    @Override
    public final long freeBytes() {
        return folder.freeBytes();
    }

    @Override
    public RunWriter create(RunHeader header) {
        throw notForWriting();
    }

    @Override
    public int importRun(RunHeader header, Consumer<RunWriter> records) {
        throw notForWriting();
    }

    @Override
    public RunWriter reopen(int id) {
        throw notForWriting();
    }

    @Override
    public void audit(String who, String action, OptionalInt run, String detail) {
        throw notForWriting();
    }

    @Override
    public void flush() {
        // Nothing is ever waiting.
    }

    @Override
    public void close() {
        reader.close();
    }

    private IllegalStateException notForWriting() {
        return new IllegalStateException(folder.path() + " was opened for reading");
    }
}
