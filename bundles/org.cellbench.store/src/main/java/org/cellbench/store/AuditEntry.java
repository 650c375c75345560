package org.cellbench.store;

import java.time.Instant;
import java.util.OptionalInt;

/**
 * One entry of the audit trail.
 *
 * @param number 1, 2, 3 through the data folder
 * @param action a short word; the store itself enters {@code start}, {@code resume} and {@code end}
 * @param dataHash in the store's own entries, the run's {@link StoredRun#dataHash} at that moment; else empty
 * @param hash of this entry and so of all before it, in hexadecimal
 */
public record AuditEntry(
        long number,
        Instant time,
        String who,
        String action,
        OptionalInt run,
        String detail,
        String dataHash,
        String hash) {}
