package org.cellbench.store.internal;

import java.time.Duration;
import java.util.OptionalInt;
import org.cellbench.core.run.RunHeader;
import org.cellbench.store.RunWriter;
import org.cellbench.store.internal.block.Columns;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseReader;
import org.cellbench.store.internal.sqlite.DatabaseWriter;
import org.cellbench.store.internal.tables.Anchor;
import org.cellbench.store.internal.tables.AuditTrail;
import org.cellbench.store.internal.tables.Progress;
import org.cellbench.store.internal.tables.RunUpdate;

/** A data folder that this process writes to. */
final class WritingStore extends ReadingStore {
    private final DatabaseWriter database;
    private final GroupCommit commits;

    WritingStore(DataFolder folder, DatabaseWriter database, Duration stallLimit) {
        super(folder, DatabaseReader.asItIs(folder));
        this.database = database;
        this.commits = GroupCommit.start(folder, database, stallLimit);
    }

    @Override
    public RunWriter create(RunHeader header) {
        Progress created = database.commit(sql -> {
            Progress run = RunUpdate.create(sql, header, database.session());
            new AuditTrail(sql).started(run, header);
            return run;
        });
        return new RunRecorder(commits, commits.admit(created), header.simulated(), Anchor.atStart(header));
    }

    @Override
    public RunWriter reopen(int id) {
        commits.dismiss(id);
        RunSnapshot run = run(id);
        Columns tail = run.tail();
        RunRecorder recorder = new RunRecorder(
                commits, commits.admit(run.progress()), run.header().simulated(), run.lastAnchor());
        recorder.goOnAfter(tail, run.lastRow());
        return recorder;
    }

    @Override
    public void audit(String who, String action, OptionalInt run, String detail) {
        database.commit(sql -> new AuditTrail(sql).append(who, action, run, detail));
    }

    @Override
    public void flush() {
        commits.flush();
    }

    @Override
    public void close() {
        // The writing connection goes last, because only it can fold the log into the database and remove it.
        try (database;
                commits) {
            super.close();
        }
    }
}
