package org.cellbench.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cellbench.store.internal.Runs.SECOND;
import static org.cellbench.store.internal.Runs.START;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.checkpoint;
import static org.cellbench.store.internal.Runs.findings;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.number;
import static org.cellbench.store.internal.Runs.record;
import static org.cellbench.store.internal.Runs.row;
import static org.cellbench.store.internal.Runs.rows;
import static org.cellbench.store.internal.Runs.rowsOf;
import static org.cellbench.store.internal.Runs.step;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.InstrumentRecord;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.store.AuditEntry;
import org.cellbench.store.Bucket;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.cellbench.store.WallClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "",
                "'); DROP TABLE run; --",
                "\"},{\\\"\u0000\r\n\u001b[2J",
                "充电 🔋 µΩ \u202e",
                "0123",
                "1e3"
            })
    void everyKindOfRecordComesBackWhateverItsText(String text) {
        RunHeader header = new RunHeader(
                text,
                text,
                new Cell(text, 2.9, 3, 2, text, text, text, OptionalDouble.of(4.2), OptionalDouble.empty(), true),
                START.plusNanos(7),
                false,
                text,
                Map.of(text, text, "bench", text),
                List.of(text, text),
                List.of(new InstrumentRecord(
                        text, "role", "driver", "address", "maker", "model", "serial", "firmware", text)),
                Map.of(text, text));
        Event event = new Event(5, text, text);
        Criterion criterion = new Criterion(6, 2, text, "condition", text, true);
        Checkpoint checkpoint =
                new Checkpoint(RunState.FAULTED, text, text, 2, 7, START, Optional.of(step(2, text)), text);
        try (Store store = STORES.write(folder)) {
            RunWriter writer = store.create(header);
            writer.step(step(1, text));
            writer.event(event);
            writer.criterion(criterion);
            writer.checkpoint(checkpoint);
            store.audit(text, text, OptionalInt.empty(), text);
        }

        try (Store store = STORES.read(folder)) {
            StoredRun run = store.run(1);
            assertThat(run.header()).isEqualTo(header);
            assertThat(run.checkpoint()).isEqualTo(checkpoint);
            assertThat(run.steps()).containsExactly(step(1, text), step(2, text));
            assertThat(run.events()).containsExactly(event);
            assertThat(run.criteria()).containsExactly(criterion);
            assertThat(rowsOf(run)).isEmpty();
            assertThat(store.auditTrail(0, 9))
                    .extracting(AuditEntry::who, AuditEntry::action, AuditEntry::detail)
                    .contains(tuple(text, text, text));
        }
        assertThat(findings(folder)).isEmpty();
    }

    @Test
    void recordsAfterTheLastCheckpointAreNotStored() {
        try (Store store = STORES.write(folder)) {
            RunWriter writer = store.create(header("A1"));
            record(writer, 0, 100, RunState.RUNNING);
            rows(100, 20_000).forEach(writer::row);
            writer.event(new Event(1, "late", ""));
        }

        try (Store store = STORES.read(folder)) {
            assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, 100));
            assertThat(store.run(1).events()).isEmpty();
        }
    }

    @Test
    void aRunOnceGivenOutStaysAsItWasWhileItsTailIsSealed() {
        try (Store store = STORES.write(folder)) {
            RunWriter writer = store.create(header("A1"));
            List<StoredRun> snapshots = new ArrayList<>();
            int done = 0;
            for (int end : new int[] {1, 2, 900, 903, 2000, 8191, 8192, 8193, 9000, 20_000}) {
                record(writer, done, end, RunState.RUNNING);
                store.flush();
                snapshots.add(store.run(1));
                assertThat(store.run(1).samples()).isEqualTo(end);
                done = end;
            }

            for (StoredRun run : snapshots) {
                assertThat(rowsOf(run)).isEqualTo(rows(0, run.samples()));
                assertThat(run.window(0, Long.MAX_VALUE, 1))
                        .extracting(Bucket::rows)
                        .containsExactly(run.samples());
            }
        }
    }

    @Test
    void aRunGoesOnThroughManyReopeningsWithNothingLostOrDoubled() {
        try (Store store = STORES.write(folder)) {
            store.create(header("A1"));
        }
        int done = 0;
        for (int end : new int[] {3, 700, 700 + 8192, 9000}) {
            try (Store store = STORES.write(folder)) {
                assertThat(store.run(1).checkpoint().state()).isEqualTo(RunState.INTERRUPTED);
                record(store.reopen(1), done, end, RunState.RUNNING);
                store.flush();
                assertThat(store.run(1).checkpoint().state()).isEqualTo(RunState.RUNNING);
                assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, end));
                done = end;
            }
        }
        assertThat(findings(folder)).isEmpty();
    }

    @Test
    void reopeningReplacesTheEarlierWriterAndKeepsTimeFromFalling() {
        try (Store store = STORES.write(folder)) {
            RunWriter first = store.create(header("A1"));
            record(first, 0, 10, RunState.FAULTED);
            RunWriter second = store.reopen(1);

            assertThatThrownBy(() -> record(first, 10, 11, RunState.RUNNING)).hasMessageContaining("replaced");
            assertThatThrownBy(() -> second.row(row(8))).hasMessageContaining("time fell");
            record(second, 10, 20, RunState.FINISHED);
            store.flush();
            assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, 20));
        }
    }

    @Test
    void theWallClockFollowsJumpsInBothDirectionsButNotJitter() throws Exception {
        long[] offsetsMillis = {0, 300, -400, 3_600_000, 3_600_200, -60_000};
        try (Store store = STORES.write(folder)) {
            RunWriter writer = store.create(header("A1"));
            for (int i = 0; i < offsetsMillis.length; i++) {
                writer = i == 4 ? store.reopen(1) : writer;
                writer.checkpoint(checkpoint(
                        RunState.RUNNING, i * SECOND, START.plusSeconds(i).plusMillis(offsetsMillis[i]), ""));
            }
            store.flush();

            WallClock clock = store.run(1).wallClock();
            assertThat(IntStream.range(0, 6)
                            .mapToObj(i -> Duration.between(START, clock.at(i * SECOND))
                                    .toMillis()))
                    .containsExactly(0L, 1000L, 2000L, 3_603_000L, 3_604_000L, -55_000L);
        }
        assertThat(number(folder, "SELECT count(*) FROM anchor")).isEqualTo(2);
    }

    @Test
    void manyThreadsRecordTheirOwnRunsAtOnce() {
        try (Store store = STORES.write(folder)) {
            Stream.generate(() -> store.create(header("A")))
                    .limit(8)
                    .map(writer -> CompletableFuture.runAsync(
                            () -> IntStream.range(0, 9000).forEach(n -> record(writer, n, n + 1, RunState.RUNNING)),
                            task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
            store.flush();

            assertThat(store.runs()).extracting(StoredRun::id).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
            assertThat(store.runs()).allMatch(run -> rowsOf(run).equals(rows(0, 9000)));
        }
    }

    @Test
    void anImportIsStoredWholeOrNotAtAllAndNeverHoldsUpATest() {
        try (Store store = STORES.write(folder)) {
            assertThatThrownBy(() -> store.importRun(header(""), writer -> {
                        record(writer, 0, 20_000, RunState.RUNNING);
                        assertThat(store.runs()).isEmpty();
                        throw new BadInputException("Line 20001 is wrong.");
                    }))
                    .isInstanceOf(BadInputException.class);
            int id = store.importRun(header(""), writer -> {
                record(writer, 0, 9000, RunState.RUNNING);
                record(writer, 9000, 20_000, RunState.FINISHED);
            });

            assertThat(id).isEqualTo(1);
            assertThat(rowsOf(store.run(id))).isEqualTo(rows(0, 20_000));
            store.create(header("A1"));
            assertThatThrownBy(() -> store.importRun(header(""), writer -> {})).hasMessageContaining("hold them up");
        }
        assertThat(findings(folder)).isEmpty();
    }

    @Test
    void anInterruptedThreadStillGetsItsLastRecordsWritten() {
        try (Store store = STORES.write(folder)) {
            record(store.create(header("A1")), 0, 5, RunState.STOPPED);
            Thread.currentThread().interrupt();
        }

        assertThat(Thread.interrupted()).isTrue();
        try (Store store = STORES.read(folder)) {
            assertThat(store.run(1).samples()).isEqualTo(5);
        }
    }
}
