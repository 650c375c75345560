package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.store.internal.block.Columns;
import org.cellbench.store.internal.block.SealedBlock;
import org.cellbench.store.internal.sqlite.Sql;

/** What one transaction adds to one run. */
public final class RunUpdate {
    /**
     * Up to this, the newest samples ride in the run's row, which each commit rewrites anyway. A piece of their own would
     * touch more pages for every run in every commit.
     */
    private static final int MOST_BYTES_IN_ROW = 512;

    private final Sql sql;
    private final Progress.Draft draft;

    private RunUpdate(Sql sql, Progress.Draft draft) {
        this.sql = sql;
        this.draft = draft;
    }

    public RunUpdate(Sql sql, Progress before, long session) {
        this(sql, before.draft(session));
    }

    /** Stores a new run under the next id. The id of a run that was deleted is not given again. */
    public static Progress create(Sql sql, RunHeader header, long session) throws SQLException {
        sql.execute("UPDATE folder SET runs = max(runs, (SELECT coalesce(max(id), 0) FROM run)) + 1");
        RunUpdate update =
                new RunUpdate(sql, new Progress.Draft((int) sql.number("SELECT max(runs) FROM folder"), session));
        update.append(Headers.store(sql, header));
        return update.save(new Checkpoint(RunState.RUNNING, "", "", 0, 0, header.started(), Optional.empty(), ""));
    }

    public void append(Entry entry) throws SQLException {
        append(entry.ledger(), entry.fields());
    }

    /** Stores the block that was the tail. */
    public void append(SealedBlock block) throws SQLException {
        if (draft.chain(Ledger.TAIL).count() > 0) {
            sql.update("DELETE FROM tail WHERE run = ?", List.of(draft.id));
            draft.chains.remove(Ledger.TAIL);
        }
        draft.samples += block.rows() - draft.tail.samples();
        draft.tail = Progress.Tail.EMPTY;
        append(Ledger.BLOCK, List.of(block.rows(), block.data()));
        append(Ledger.OUTLINE, List.of(block.outline()));
        for (OutlineTree.Node node :
                OutlineTree.completedBy(draft.chain(Ledger.BLOCK).count())) {
            append(
                    Ledger.OUTLINE,
                    List.of(new OutlineTree(sql, draft.id).sumUp(node).toBytes()));
        }
    }

    /**
     * Stores the open block's new rows.
     *
     * @param inPieces as much of the open block as is in {@link Ledger#TAIL} already
     * @return as much as is there now
     */
    public Columns extendTail(Columns tail, Columns inPieces) throws SQLException {
        Columns fresh = tail.after(inPieces);
        boolean fitsInRow = fresh.size() <= MOST_BYTES_IN_ROW;
        draft.samples += tail.rows() - draft.tail.samples();
        draft.tail = new Progress.Tail(tail.rows(), fitsInRow ? fresh : Columns.EMPTY);
        if (fitsInRow) {
            return inPieces;
        }
        append(Ledger.TAIL, List.of(fresh.toBytes()));
        return tail;
    }

    public Progress save(Checkpoint checkpoint) throws SQLException {
        return draft.save(sql, checkpoint);
    }

    private void append(Ledger ledger, List<?> fields) throws SQLException {
        draft.chains.put(ledger, ledger.append(sql, draft.id, draft.chain(ledger), fields));
    }
}
