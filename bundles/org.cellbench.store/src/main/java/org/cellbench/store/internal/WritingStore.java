package org.cellbench.store.internal;

import java.sql.SQLException;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.RunHeader;
import org.cellbench.store.RunWriter;
import org.cellbench.store.internal.block.Columns;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseReader;
import org.cellbench.store.internal.sqlite.DatabaseWriter;
import org.cellbench.store.internal.sqlite.Sql;
import org.cellbench.store.internal.tables.Anchor;
import org.cellbench.store.internal.tables.AuditTrail;
import org.cellbench.store.internal.tables.Progress;
import org.cellbench.store.internal.tables.RunUpdate;

/** A data folder that this process writes to. */
final class WritingStore extends ReadingStore {
    private final DataFolder folder;
    private final DatabaseWriter database;
    private final GroupCommit commits;

    WritingStore(DataFolder folder, DatabaseWriter database, Duration stallLimit) {
        super(folder, DatabaseReader.asItIs(folder));
        this.folder = folder;
        this.database = database;
        this.commits = GroupCommit.start(folder, database, stallLimit);
    }

    @Override
    public RunWriter create(RunHeader header) {
        Progress created = database.commit(sql -> start(sql, header));
        return new RunRecorder(commits, commits.admit(created), header.simulated(), Anchor.atStart(header));
    }

    @Override
    public int importRun(RunHeader header, Consumer<RunWriter> records) {
        flush();
        return database.commit(sql -> {
            if (Progress.readAll(sql).stream().anyMatch(this::isUnderWay)) {
                throw new UnreachableException("Tests are being recorded in " + folder.path()
                        + ", and an import would hold them up. Wait until they end, or use another folder.");
            }
            OpenRun run = new OpenRun(start(sql, header));
            try (DirectWrite destination = new DirectWrite(folder, sql, database.session())) {
                records.accept(new RunRecorder(destination, run, true, Anchor.atStart(header)));
            }
            return run.id();
        });
    }

    private boolean isUnderWay(Progress run) {
        return run.session() == database.session()
                && Progress.isLive(run.checkpoint().state());
    }

    private Progress start(Sql sql, RunHeader header) throws SQLException {
        Progress run = RunUpdate.create(sql, header, database.session());
        new AuditTrail(sql).started(run, header);
        return run;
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
