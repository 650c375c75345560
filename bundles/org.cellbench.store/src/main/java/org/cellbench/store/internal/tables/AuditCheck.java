package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cellbench.store.AuditEntry;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.Fields;
import org.cellbench.store.internal.sqlite.Sql;

/** Follows the audit trail from its first entry to the folder's head, and notes what it says of each run. */
final class AuditCheck {
    private final Findings findings;
    private final Optional<String> notedHead;
    private final Map<Integer, AuditEntry> lastWord = new HashMap<>();
    private long number;
    /** The hash that the next entry must follow; empty after one that could not be trusted. */
    private String link = "";

    private boolean notedHeadSeen;
    private int highestRun;

    AuditCheck(Findings findings, Optional<String> notedHead) {
        this.findings = findings;
        this.notedHead = notedHead;
    }

    void run(Sql sql) throws SQLException {
        AuditTrail.Head head = new AuditTrail(sql).head();
        link = head.folderId();
        sql.forEach("SELECT * FROM audit ORDER BY number", List.of(), this::follow);
        findings.missing("audit entry", number + 1, head.entries(), "");
        if (number > head.entries() || (number == head.entries() && !link.isEmpty() && !link.equals(head.link()))) {
            findings.add("the audit trail does not end where the folder's record says");
        }
        if (head.runs() < highestRun) {
            findings.add("the folder's count of its runs is altered");
        }
        highestRun = Math.max(highestRun, head.runs());
        if (notedHead.isPresent() && !notedHeadSeen) {
            findings.add("the audit trail does not contain the noted head: it was cut short or rewritten,"
                    + " or this is another folder or an older copy");
        }
    }

    private void follow(Fields row) {
        long expected = number + 1;
        number = ((Number) Objects.requireNonNull(row.rest(0).get(0))).longValue();
        findings.missing("audit entry", expected, number - 1, "");
        try {
            AuditTrail.Link next = AuditTrail.parse(row);
            if (number == expected && !link.isEmpty() && !next.previous().equals(link)) {
                findings.add("audit entry " + number + " does not follow from what is before it");
            }
            note(next.entry());
        } catch (DamageException e) {
            findings.add(DataFolder.describe(e));
            link = "";
        }
    }

    private void note(AuditEntry entry) {
        link = entry.hash();
        notedHeadSeen |= notedHead.filter(link::equalsIgnoreCase).isPresent();
        if (!entry.dataHash().isEmpty()) {
            lastWord.put(entry.run().orElse(0), entry);
            highestRun = Math.max(highestRun, entry.run().orElse(0));
        }
    }

    /** A run has ended exactly if the trail's last word on it is its end, and then with the hash entered there. */
    void compare(Progress run) {
        AuditEntry entry = lastWord.get(run.id());
        if (entry == null) {
            findings.add("run " + run.id() + " is not in the audit trail");
        } else if (entry.action().equals(AuditTrail.END) ? !entry.dataHash().equals(run.dataHash()) : run.hasEnded()) {
            findings.add("run " + run.id() + " is not as audit entry " + entry.number() + " recorded it");
        }
    }

    int highestRun() {
        return highestRun;
    }

    long entries() {
        return number;
    }

    String head() {
        return number == 0 ? "" : link;
    }
}
