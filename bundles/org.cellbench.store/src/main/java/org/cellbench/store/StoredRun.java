package org.cellbench.store;

import java.util.List;
import java.util.function.Consumer;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.StepSummary;
import org.osgi.annotation.versioning.ProviderType;

/** A run as of its last committed checkpoint. */
@ProviderType
public interface StoredRun {
    int id();

    RunHeader header();

    Checkpoint checkpoint();

    /** How many rows are recorded. */
    long samples();

    /** In order, the open step included. */
    List<StepSummary> steps();

    List<Event> events();

    List<Criterion> criteria();

    /** Streams every row in order, in bounded memory. */
    void rows(Consumer<Row> consumer);
}
