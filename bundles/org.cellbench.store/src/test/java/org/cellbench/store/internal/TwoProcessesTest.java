package org.cellbench.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.findings;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.rows;
import static org.cellbench.store.internal.Runs.rowsOf;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.RunState;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class TwoProcessesTest {
    @TempDir
    Path folder;

    @TempDir
    Path scratch;

    private Process writer;
    private BufferedReader reports;

    @AfterEach
    void kill() {
        writer.destroyForcibly().onExit().join();
    }

    @Test
    void killedAmongItsCommitsAWriterLeavesWholeCheckpointsAndAllThatItWasPromised() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5; i++) {
            start("flush");
            long promised = 0;
            for (int commits = random.nextInt(1, 150); commits > 0; commits--) {
                promised = Long.parseLong(reports.readLine());
            }
            kill();

            assertThat(assertConsistent(folder, RunState.INTERRUPTED)).isGreaterThanOrEqualTo(promised);
        }
    }

    @Test
    void besideAWriterOthersReadVerifyAndBackUpButDoNotWrite() throws IOException {
        start("tick");
        reports.readLine();
        try (Store store = STORES.read(folder)) {
            while (store.run(1).samples() == 0) {
                reports.readLine();
            }
        }

        assertThatThrownBy(() -> STORES.write(folder))
                .isInstanceOf(UnreachableException.class)
                .hasMessageContaining("Another Cellbench");
        long seen = assertConsistent(folder, RunState.RUNNING);
        STORES.backUp(folder, scratch.resolve("copy"));
        assertThat(assertConsistent(scratch.resolve("copy"), RunState.INTERRUPTED))
                .isGreaterThanOrEqualTo(seen);
    }

    @Test
    void aWriterStartsWhileAReaderAsksWithoutPause() throws IOException {
        try (Store store = STORES.write(folder)) {
            store.create(header("A1"));
        }
        try (Store store = STORES.read(folder)) {
            for (int i = 0; i < 2; i++) {
                start("flush");
                while (store.run(1).checkpoint().state() != RunState.RUNNING) {
                    assertThat(writer.isAlive()).isTrue();
                }
                kill();
            }
        }
        assertConsistent(folder, RunState.INTERRUPTED);
    }

    @Test
    void aLogThatWasCopiedWithoutItsIndexIsStillRead() throws IOException {
        start("flush");
        long promised = Long.parseLong(reports.readLine());
        kill();
        Files.delete(folder.resolve("cellbench.db-shm"));

        assertThat(assertConsistent(folder, RunState.INTERRUPTED)).isGreaterThanOrEqualTo(promised);
    }

    private static long assertConsistent(Path data, RunState state) {
        assertThat(findings(data)).isEmpty();
        try (Store store = STORES.read(data)) {
            StoredRun run = store.run(1);
            assertThat(run.checkpoint().state()).isEqualTo(state);
            assertThat(run.checkpoint().logic()).isEqualTo(String.valueOf(run.samples()));
            assertThat(run.steps()).hasSize((int) (run.samples() / EndlessWriter.ROWS_A_STEP));
            assertThat(rowsOf(run)).isEqualTo(rows(0, run.samples()));
            return run.samples();
        }
    }

    private void start(String mode) throws IOException {
        writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=" + scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        folder.toString(),
                        mode)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        reports = writer.inputReader();
    }
}
