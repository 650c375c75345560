package org.cellbench.report;

import java.time.Instant;
import org.cellbench.analysis.life.Threshold;
import org.osgi.annotation.versioning.ProviderType;

/** Makes reports. */
@ProviderType
public interface Reports {
    /**
     * What a report is to be like.
     *
     * @param title empty for one that follows from the runs
     * @param cells how many will be added, which decides how much is said of each
     */
    record Brief(String title, Threshold endOfLife, Instant issued, int cells) {}

    Report begin(Brief brief);
}
