package org.cellbench.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.findings;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.record;
import static org.cellbench.store.internal.Runs.rows;
import static org.cellbench.store.internal.Runs.rowsOf;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.RunState;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseWriter;
import org.cellbench.store.internal.sqlite.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class DiskTroubleTest {
    private static final Duration NEVER = Duration.ofDays(1);

    @TempDir
    Path folder;

    private DatabaseWriter database;

    @Test
    void aFullDiskIsReportedLosesNothingAndIsCaughtUpWith() {
        try (Store store = open(NEVER)) {
            RunWriter writer = store.create(header("A1"));
            record(writer, 0, 1000, RunState.RUNNING);
            store.flush();
            limitPages(1);
            record(writer, 1000, 60_000, RunState.RUNNING);

            assertThatThrownBy(store::flush)
                    .isInstanceOf(UnreachableException.class)
                    .hasMessageContaining("the disk is full");
            assertThatThrownBy(() -> record(writer, 60_000, 60_010, RunState.PAUSED))
                    .isInstanceOf(UnreachableException.class);
            assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, 1000));
            assertThat(findings(folder)).isEmpty();

            limitPages(1_000_000);
            store.flush();
            assertThat(store.run(1).checkpoint().state()).isEqualTo(RunState.PAUSED);
            assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, 60_010));
        }
        assertThat(findings(folder)).isEmpty();
    }

    @Test
    void closingOnAFullDiskSaysSoAndReleasesTheFolder() {
        Store store = open(NEVER);
        RunWriter writer = store.create(header("A1"));
        limitPages(1);
        record(writer, 0, 60_000, RunState.FINISHED);

        assertThatThrownBy(store::close).hasMessageContaining("the disk is full");
        try (Store again = STORES.write(folder)) {
            assertThat(again.run(1).checkpoint().state()).isEqualTo(RunState.INTERRUPTED);
        }
    }

    @Test
    void aSlowDiskHoldsBackARunThatFloodsItButNotOneInRealTime() throws InterruptedException {
        Event large = new Event(0, "note", "x".repeat(1 << 20));
        try (Store store = open(NEVER)) {
            RunWriter flood = store.create(header("A1"));
            RunWriter steady = store.create(header("A2"));
            Thread flooding = new Thread(() -> IntStream.range(0, 40).forEach(n -> {
                flood.event(large);
                record(flood, n, n + 1, RunState.RUNNING);
            }));

            whileTheDiskHangs(() -> {
                flooding.start();
                while (flooding.getState() != Thread.State.TIMED_WAITING) {
                    assertThat(flooding.isAlive())
                            .as("it is held back before it has handed in 40 MB")
                            .isTrue();
                    LockSupport.parkNanos(1_000_000);
                }
                IntStream.range(0, 100).forEach(n -> record(steady, n, n + 1, RunState.RUNNING));
            });
            flooding.join();
            store.flush();

            assertThat(store.runs()).extracting(StoredRun::samples).containsExactly(40L, 100L);
        }
    }

    @Test
    void aHungDiskBecomesAFailureAndLosesNothingIfItComesBack() {
        try (Store store = open(Duration.ofSeconds(1))) {
            RunWriter writer = store.create(header("A1"));

            whileTheDiskHangs(() -> {
                assertThatThrownBy(() -> {
                            record(writer, 0, 10, RunState.RUNNING);
                            store.flush();
                        })
                        .isInstanceOf(UnreachableException.class)
                        .hasMessageContaining("does not answer");
                assertThatThrownBy(() -> record(writer, 10, 20, RunState.PAUSED))
                        .hasMessageContaining("does not answer");
            });
            while (catchThrowable(store::flush) != null) {
                LockSupport.parkNanos(10_000_000);
            }

            assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, 20));
        }
    }

    private Store open(Duration stallLimit) {
        database = DatabaseWriter.open(new DataFolder(folder), Format.CURRENT);
        return new WritingStore(new DataFolder(folder), database, stallLimit);
    }

    /** SQLite then fails just as it does on a full disk. */
    private void limitPages(int pages) {
        database.commit(sql -> sql.number("PRAGMA max_page_count = " + pages));
    }

    private void whileTheDiskHangs(Runnable action) {
        database.commit(sql -> {
            action.run();
            return true;
        });
    }
}
