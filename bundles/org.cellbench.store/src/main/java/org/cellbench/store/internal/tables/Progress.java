package org.cellbench.store.internal.tables;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepSummary;
import org.cellbench.store.internal.block.Columns;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.Fields;
import org.cellbench.store.internal.sqlite.Sql;
import org.jspecify.annotations.Nullable;

/** A run's row: its checkpoint, the last few samples, and the chains of all else that it has stored. Immutable. */
public final class Progress {
    private static final String TABLE = "run";
    private static final List<String> STEP_KEYS = List.of(
            "count",
            "cycle",
            "step",
            "kind",
            "phase",
            "check_up",
            "start_us",
            "end_us",
            "charge_ah",
            "discharge_ah",
            "charge_wh",
            "discharge_wh",
            "start_v",
            "end_v",
            "end_a",
            "start_degc",
            "max_degc",
            "ohms",
            "reason");

    /**
     * The open block.
     *
     * @param samples in all of it
     * @param end what follows its pieces in {@link Ledger#TAIL}
     */
    record Tail(int samples, Columns end) {
        static final Tail EMPTY = new Tail(0, Columns.EMPTY);
    }

    private final int id;
    private final long session;
    private final Checkpoint checkpoint;
    private final long samples;
    private final Tail tail;
    private final Map<Ledger, Chain> chains;
    private final String hash;
    private final boolean intact;

    private Progress(Draft draft, Checkpoint checkpoint, String hash, boolean intact) {
        this.id = draft.id;
        this.session = draft.session;
        this.samples = draft.samples;
        this.tail = draft.tail;
        this.chains = new EnumMap<>(draft.chains);
        this.checkpoint = checkpoint;
        this.hash = hash;
        this.intact = intact;
    }

    /** The next state of a run's row, while a transaction makes it. */
    static final class Draft {
        final int id;
        final long session;
        final Map<Ledger, Chain> chains = new EnumMap<>(Ledger.class);
        long samples;
        Tail tail = Tail.EMPTY;

        Draft(int id, long session) {
            this.id = id;
            this.session = session;
        }

        Chain chain(Ledger ledger) {
            return chains.getOrDefault(ledger, Chain.EMPTY);
        }

        Progress save(Sql sql, Checkpoint checkpoint) throws SQLException {
            String openStep = checkpoint
                    .openStep()
                    .map(step ->
                            Json.write(Json.object(STEP_KEYS, Entry.of(step).fields())))
                    .orElse("");
            List<Object> row = new ArrayList<>(List.of(
                    id,
                    session,
                    checkpoint.state().word(),
                    checkpoint.reason(),
                    checkpoint.message(),
                    checkpoint.cycles(),
                    checkpoint.micros(),
                    checkpoint.wallClock().toString(),
                    openStep,
                    checkpoint.logic(),
                    samples,
                    tail.samples(),
                    tail.end().toBytes(),
                    chainBytes()));
            String hash = Hash.ofRow(TABLE, row).toString();
            row.add(hash);
            sql.update("REPLACE INTO run VALUES (" + Sql.placeholders(row.size()) + ")", row);
            return new Progress(this, checkpoint, hash, true);
        }

        private byte[] chainBytes() {
            ByteBuffer out = ByteBuffer.allocate(Ledger.values().length * Chain.BYTES);
            for (Ledger ledger : Ledger.values()) {
                chain(ledger).head().write(out.putLong(chain(ledger).count()));
            }
            return out.array();
        }
    }

    Draft draft(long newSession) {
        Draft draft = new Draft(id, newSession);
        draft.chains.putAll(chains);
        draft.samples = samples;
        draft.tail = tail;
        return draft;
    }

    public static List<Progress> readAll(Sql sql) throws SQLException {
        return sql.list("SELECT * FROM run ORDER BY id").stream()
                .map(Progress::parse)
                .toList();
    }

    public static Optional<Progress> read(Sql sql, int id) throws SQLException {
        return sql.list("SELECT * FROM run WHERE id = ?", id).stream()
                .map(Progress::parse)
                .findAny();
    }

    private static Progress parse(Fields row) {
        String hash = Hash.ofRow(TABLE, row.rest(1)).toString();
        Draft draft = new Draft(row.integer(), row.whole());
        try {
            Checkpoint checkpoint = new Checkpoint(
                    RunState.valueOf(row.text().toUpperCase(Locale.ROOT)),
                    row.text(),
                    row.text(),
                    row.integer(),
                    row.whole(),
                    Instant.parse(row.text()),
                    openStep(row.text()),
                    row.text());
            draft.samples = row.whole();
            draft.tail = new Tail(row.integer(), Columns.fromBytes(row.blob()));
            ByteBuffer chains = ByteBuffer.wrap(row.blob());
            for (Ledger ledger : Ledger.values()) {
                draft.chains.put(ledger, new Chain(chains.getLong(), Hash.read(chains)));
            }
            return new Progress(draft, checkpoint, hash, hash.equals(row.last()));
        } catch (RuntimeException e) {
            throw altered(draft.id, e);
        }
    }

    private static Optional<StepSummary> openStep(String json) {
        return json.isEmpty() ? Optional.empty() : Optional.of(Entry.step(Json.fields(Json.read(json), STEP_KEYS)));
    }

    private static DamageException altered(int id, @Nullable Throwable cause) {
        return new DamageException("the checkpoint of run " + id + " is altered", cause);
    }

    /** For whoever takes data from this row or builds on it. A mere listing does without. */
    public void requireIntact() {
        if (!intact) {
            throw altered(id, null);
        }
    }

    public int id() {
        return id;
    }

    /** The {@link org.cellbench.store.internal.sqlite.DatabaseWriter#session} that wrote it. */
    public long session() {
        return session;
    }

    public Checkpoint checkpoint() {
        return checkpoint;
    }

    /** Whether the row says that a process is at work on the run. */
    public static boolean isLive(RunState state) {
        return state == RunState.RUNNING || state == RunState.PAUSED;
    }

    boolean hasEnded() {
        return !isLive(checkpoint.state()) && checkpoint.state() != RunState.INTERRUPTED;
    }

    public long samples() {
        return samples;
    }

    public int tailSamples() {
        return tail.samples();
    }

    /** Columns that begin with the open block's {@link #tailSamples} rows, even if it has been sealed since. */
    public Columns tail(Sql sql) throws SQLException {
        if (count(Ledger.TAIL) > 0 && Ledger.BLOCK.has(sql, id, count(Ledger.BLOCK) + 1)) {
            return Ledger.BLOCK.read(sql, id, count(Ledger.BLOCK) + 1, Entry::block);
        }
        List<Columns> pieces = Ledger.TAIL.read(sql, id, 1, count(Ledger.TAIL), row -> Columns.fromBytes(row.blob()));
        pieces.add(tail.end());
        return Columns.join(pieces);
    }

    Chain chain(Ledger ledger) {
        return chains.getOrDefault(ledger, Chain.EMPTY);
    }

    public long count(Ledger ledger) {
        return chain(ledger).count();
    }

    public String dataHash() {
        return hash;
    }
}
