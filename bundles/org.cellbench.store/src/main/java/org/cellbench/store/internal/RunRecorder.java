package org.cellbench.store.internal;

import java.util.Optional;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.StepSummary;
import org.cellbench.store.RunWriter;
import org.cellbench.store.internal.block.Columns;
import org.cellbench.store.internal.block.RowEncoder;
import org.cellbench.store.internal.block.SealedBlock;
import org.cellbench.store.internal.tables.Anchor;
import org.cellbench.store.internal.tables.Entry;
import org.cellbench.store.internal.tables.Progress;

/** Encodes a run's records on the caller's thread, and hands them in at each checkpoint. */
final class RunRecorder implements RunWriter {
    /** Where checkpoints go. */
    interface Destination {
        /** Takes the records out of the delivery's batch, which the recorder then fills again. */
        void deliver(OpenRun run, OpenRun.Delivery delivery);
    }

    private final Destination destination;
    private final OpenRun run;
    private final boolean virtualTime;
    private final Batch batch = new Batch();
    private final RowEncoder rows = new RowEncoder(this::sealed);
    private Anchor anchor;
    private long checkpointMicros;

    RunRecorder(Destination destination, OpenRun run, boolean virtualTime, Anchor anchor) {
        this.destination = destination;
        this.run = run;
        this.virtualTime = virtualTime;
        this.anchor = anchor;
        this.checkpointMicros = run.micros();
    }

    /** The stored tail becomes a block of its own, so no encoder's state has to outlive a process. */
    void goOnAfter(Columns tail, Optional<Row> lastRow) {
        if (tail.rows() > 0) {
            sealed(SealedBlock.of(tail));
        }
        lastRow.ifPresent(rows::follow);
    }

    @Override
    public int id() {
        return run.id();
    }

    @Override
    public void row(Row row) {
        rows.add(row);
    }

    @Override
    public void step(StepSummary step) {
        batch.add(Entry.of(step));
    }

    @Override
    public void event(Event event) {
        batch.add(Entry.of(event));
    }

    @Override
    public void criterion(Criterion criterion) {
        batch.add(Entry.of(criterion));
    }

    @Override
    public void checkpoint(Checkpoint checkpoint) {
        anchor.next(checkpointMicros, checkpoint).ifPresent(moved -> {
            anchor = moved;
            batch.add(Entry.of(moved));
        });
        checkpointMicros = Math.max(checkpointMicros, checkpoint.micros());
        if (!Progress.isLive(checkpoint.state())) {
            rows.seal();
        }
        destination.deliver(run, new OpenRun.Delivery(batch, rows.tail(), checkpoint));
    }

    private void sealed(SealedBlock block) {
        // An instrument's thread leaves compressing to the committing one. Those that run flat out do their own.
        if (virtualTime || !batch.blocks.isEmpty()) {
            block.compress();
        }
        batch.add(block);
    }
}
