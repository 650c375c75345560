package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.util.Optional;
import org.cellbench.store.Verification;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.Fields;
import org.cellbench.store.internal.sqlite.Sql;

/** Checks a whole database: its structure, the audit trail, and every run. */
public final class Verifier {
    private final Sql sql;
    private final Findings findings = new Findings();
    private final AuditCheck audit;
    private final Headers headers = new Headers();
    private int runs;
    private long samples;

    private Verifier(Sql sql, Optional<String> notedHead) {
        this.sql = sql;
        this.audit = new AuditCheck(findings, notedHead);
    }

    public static Verification verify(Sql sql, Optional<String> notedHead) throws SQLException {
        return new Verifier(sql, notedHead).verify();
    }

    private Verification verify() throws SQLException {
        findings.attempt("the database file", this::checkStructure);
        findings.attempt("the audit trail", () -> audit.run(sql));
        findings.attempt("the list of runs", this::checkRuns);
        for (Ledger ledger : Ledger.values()) {
            findings.attempt("table " + ledger.table(), () -> checkForStrays(ledger));
        }
        return new Verification(runs, samples, audit.entries(), audit.head(), findings.sentences());
    }

    private void checkStructure() throws SQLException {
        for (Fields row : sql.list("PRAGMA integrity_check(10)")) {
            String fault = row.text();
            if (!fault.equals("ok")) {
                findings.add("the database file is damaged: "
                        + fault.replaceAll("\\*\\*\\*.*\\*\\*\\*\\s*", "").replace("\n", "; "));
            }
        }
    }

    private void checkRuns() throws SQLException {
        int previous = 0;
        for (Fields row : sql.list("SELECT id FROM run ORDER BY id")) {
            int id = row.integer();
            findings.missing("run", previous + 1L, id - 1L, "");
            findings.attempt("run " + id, () -> check(id));
            previous = id;
            runs++;
        }
        findings.missing("run", previous + 1L, audit.highestRun(), "");
    }

    private void check(int id) throws SQLException {
        Progress run = Progress.read(sql, id).orElseThrow(() -> new DamageException("run " + id + " is out of place"));
        run.requireIntact();
        samples += run.samples();
        audit.compare(run);
        for (Ledger ledger : Ledger.values()) {
            findings.attempt(
                    "some " + ledger.noun() + " of run " + id, () -> new LedgerCheck(findings, ledger, run).run(sql));
        }
        headers.read(sql, run);
    }

    private void checkForStrays(Ledger ledger) throws SQLException {
        String query = "SELECT DISTINCT quote(run) FROM " + ledger.table() + " WHERE run NOT IN (SELECT id FROM run)";
        for (Fields row : sql.list(query)) {
            findings.add("there are records of run " + row.text() + ", which is not in the list of runs");
        }
    }
}
