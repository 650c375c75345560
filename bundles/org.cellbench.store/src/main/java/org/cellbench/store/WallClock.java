package org.cellbench.store;

import java.time.Instant;
import org.osgi.annotation.versioning.ProviderType;

/** What the computer's clock showed during a run. Run time is steady; this clock may drift and jump, even backwards. */
@ProviderType
public interface WallClock {
    /** The clock at a time of the run, to within a second. */
    Instant at(long micros);
}
