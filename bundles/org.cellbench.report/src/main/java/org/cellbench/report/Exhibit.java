package org.cellbench.report;

import java.time.Instant;
import java.util.List;
import org.cellbench.analysis.Recording;

/**
 * One cell's data, with what vouches for it.
 *
 * @param chemistry as people spell it
 * @param outcome why the run is in its state, as a sentence; may be empty
 * @param hash SHA-256 of the stored run or of the file, in hexadecimal
 * @param actions the audit trail's entries about it; a file has none
 */
public record Exhibit(Recording recording, String chemistry, String outcome, String hash, List<Action> actions) {
    /** An entry of the audit trail. */
    public record Action(long number, Instant time, String who, String action, String detail) {}
}
