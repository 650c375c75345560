package org.cellbench.store.internal.tables;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.RunHeader;
import org.cellbench.store.AuditEntry;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.Fields;
import org.cellbench.store.internal.sqlite.Sql;

/** Who did what. Each entry holds the hash of the one before, and the folder's row holds the last. */
public record AuditTrail(Sql sql) {
    static final String TABLE = "audit";
    static final String END = "end";

    /** The folder's row. The first entry follows the folder's id, which ties the trail to the folder. */
    record Head(String folderId, int runs, long entries, String hash) {
        String link() {
            return entries == 0 ? folderId : hash;
        }
    }

    Head head() throws SQLException {
        List<Fields> rows = sql.list("SELECT * FROM folder");
        if (rows.size() != 1) {
            throw new DamageException("the folder's own record is missing or doubled");
        }
        Fields row = rows.get(0);
        return new Head(row.text(), row.integer(), row.whole(), row.text());
    }

    public long append(String who, String action, OptionalInt run, String detail) throws SQLException {
        return append(who, action, run.orElse(0), detail, "");
    }

    public void started(Progress run, RunHeader header) throws SQLException {
        String operator = header.facts().getOrDefault("operator", "");
        String detail = header.planName() + (header.channel().isEmpty() ? "" : " on " + header.channel());
        append(operator.isBlank() ? account() : operator, "start", run.id(), detail, run.dataHash());
    }

    /** Enters a run's end, which fixes its data hash, and its being taken up again. */
    public void progressed(Progress before, Progress after) throws SQLException {
        if (before.session() != after.session() || (before.hasEnded() && !after.hasEnded())) {
            String from = "from "
                    + BigDecimal.valueOf(before.checkpoint().micros(), 6)
                            .stripTrailingZeros()
                            .toPlainString() + " s";
            append(account(), "resume", after.id(), from, before.dataHash());
        }
        if (after.hasEnded() && !after.dataHash().equals(before.dataHash())) {
            Checkpoint end = after.checkpoint();
            String detail = end.state().word() + (end.reason().isEmpty() ? "" : ": " + end.reason());
            append(account(), END, after.id(), detail, after.dataHash());
        }
    }

    private long append(String who, String action, int run, String detail, String dataHash) throws SQLException {
        Head head = head();
        long number = head.entries() + 1;
        List<Object> row = new ArrayList<>(
                List.of(number, Instant.now().toString(), who, action, run, detail, dataHash, head.link()));
        String hash = Hash.ofRow(TABLE, row).toString();
        row.add(hash);
        sql.insert(TABLE, row);
        sql.update("UPDATE folder SET audit_entries = ?, audit_hash = ?", List.of(number, hash));
        return number;
    }

    public List<AuditEntry> read(long after, int limit) throws SQLException {
        return sql
                .list("SELECT * FROM audit WHERE number > ? ORDER BY number LIMIT ?", after, Math.max(0, limit))
                .stream()
                .map(row -> parse(row).entry())
                .toList();
    }

    /** An entry with the hash that it says it follows. */
    record Link(AuditEntry entry, String previous) {}

    static Link parse(Fields row) {
        String hash = Hash.ofRow(TABLE, row.rest(1)).toString();
        long number = row.whole();
        if (!hash.equals(row.last())) {
            throw new DamageException("audit entry " + number + " is altered");
        }
        AuditEntry entry = new AuditEntry(
                number,
                Instant.parse(row.text()),
                row.text(),
                row.text(),
                run(row.integer()),
                row.text(),
                row.text(),
                hash);
        return new Link(entry, row.text());
    }

    private static OptionalInt run(int id) {
        return id == 0 ? OptionalInt.empty() : OptionalInt.of(id);
    }

    private static String account() {
        return System.getProperty("user.name", "");
    }
}
