package org.cellbench.store.internal;

import static org.cellbench.store.internal.Runs.SECOND;
import static org.cellbench.store.internal.Runs.START;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.checkpoint;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.rows;
import static org.cellbench.store.internal.Runs.step;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.cellbench.core.run.RunState;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;

/** A process that records run 1 until it is killed, and prints how many rows it knows to be on disk. */
final class EndlessWriter {
    static final int ROWS_A_STEP = 97;

    /** So that it ends by itself if its test does not end it. */
    private static final int MOST_STEPS = 100_000;

    private EndlessWriter() {}

    public static void main(String[] args) {
        try (Store store = STORES.write(Path.of(args[0]))) {
            RunWriter writer = store.runs().isEmpty() ? store.create(header("A1")) : store.reopen(1);
            long done = store.run(1).samples();
            for (int i = 0; i < MOST_STEPS; i++) {
                rows(done, done + ROWS_A_STEP).forEach(writer::row);
                done += ROWS_A_STEP;
                writer.step(step((int) (done / ROWS_A_STEP), "time"));
                writer.checkpoint(
                        checkpoint(RunState.RUNNING, done * SECOND, START.plusSeconds(done), String.valueOf(done)));
                if (args[1].equals("flush")) {
                    store.flush();
                    System.out.println(done);
                } else {
                    System.out.println(0);
                    LockSupport.parkNanos(5_000_000);
                }
            }
        }
    }
}
