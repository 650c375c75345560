package org.cellbench.store;

import java.util.List;

/**
 * What a check of a whole data folder found.
 *
 * @param head the hash of the audit trail's last entry, which covers the trail and every run that has ended
 * @param findings what is wrong and where, a sentence each
 */
public record Verification(int runs, long samples, long auditEntries, String head, List<String> findings) {
    public boolean isWhole() {
        return findings.isEmpty();
    }
}
