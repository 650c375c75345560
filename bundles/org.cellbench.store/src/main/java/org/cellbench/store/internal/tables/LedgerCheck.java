package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.cellbench.store.internal.sqlite.Fields;
import org.cellbench.store.internal.sqlite.Sql;

/** Checks one run's entries in one ledger: each against its mark, and all against the run's chain. */
final class LedgerCheck {
    private final Findings findings;
    private final Ledger ledger;
    private final String ofRun;
    private final Progress run;
    private Chain chain = Chain.EMPTY;
    private long number;

    LedgerCheck(Findings findings, Ledger ledger, Progress run) {
        this.findings = findings;
        this.ledger = ledger;
        this.run = run;
        this.ofRun = " of run " + run.id();
    }

    void run(Sql sql) throws SQLException {
        long before = findings.count();
        sql.forEach(
                "SELECT * FROM " + ledger.table() + " WHERE run = ? ORDER BY number", List.of(run.id()), this::follow);
        findings.missing(ledger.noun(), number + 1, run.count(ledger), ofRun);
        if (findings.count() == before && !chain.equals(run.chain(ledger))) {
            findings.add("some " + ledger.noun() + ofRun + " was rewritten, with a mark to match");
        }
    }

    private void follow(Fields row) {
        Optional<Hash> hash = ledger.check(row);
        row.skip(1);
        long found = row.whole();
        if (found < 1 || found > run.count(ledger)) {
            findings.add(ledger.noun() + " " + found + ofRun + " was not written by the run");
            return;
        }
        findings.missing(ledger.noun(), number + 1, found - 1, ofRun);
        number = found;
        hash.ifPresentOrElse(
                whole -> chain = chain.with(whole),
                () -> findings.add(ledger.noun() + " " + found + ofRun + " is altered"));
    }
}
