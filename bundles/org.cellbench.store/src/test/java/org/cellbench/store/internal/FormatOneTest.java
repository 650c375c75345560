package org.cellbench.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.cellbench.store.internal.Runs.SECOND;
import static org.cellbench.store.internal.Runs.START;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.database;
import static org.cellbench.store.internal.Runs.findings;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.record;
import static org.cellbench.store.internal.Runs.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.Totals;
import org.cellbench.store.Bucket;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A folder that format 1 wrote must open for ever. Never write the file anew to make this pass.
 *
 * <p>Run 1 is {@link #row rows} 0 to 599 in short blocks. Run 2 has the same rows in a tail, and was left paused.
 */
class FormatOneTest {
    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        try (InputStream fixture = getClass().getResourceAsStream("format-1.db")) {
            Files.copy(fixture, database(folder));
        }
    }

    @Test
    void itReadsAndVerifiesAsItWasWritten() {
        List<Row> written = IntStream.range(0, 600).mapToObj(FormatOneTest::row).toList();
        try (Store store = STORES.read(folder)) {
            StoredRun run = store.run(1);
            assertThat(run.header()).isEqualTo(header("A1"));
            assertThat(run.steps()).containsExactly(step(1, "time"));
            assertThat(run.events()).containsExactly(new Event(5, "note", "Hello"));
            assertThat(run.criteria())
                    .containsExactly(new Criterion(6, 1, "capacity", "capacity > 1 Ah", "2 Ah", true));
            assertThat(run.wallClock().at(599 * SECOND)).isEqualTo(START.plusSeconds(599 + 3600));
            assertThat(run.window(0, 600 * SECOND, 1))
                    .extracting(Bucket::rows, bucket -> bucket.volts().max())
                    .containsExactly(tuple(600L, Math.PI));
            assertThat(run.dataHash()).isEqualTo("8a0038381e91eb57c49b7aa332842df305957206410b48fd26a3b0ad2918f070");
            assertThat(store.runs()).extracting(Runs::rowsOf).containsExactly(written, written);
            assertThat(store.run(2).checkpoint().reason()).isEqualTo("process-ended-while-paused");
            assertThat(store.run(2).steps()).containsExactly(step(1, ""));
        }
        assertThat(findings(folder)).isEmpty();
    }

    @Test
    void itsInterruptedRunGoesOn() {
        try (Store store = STORES.write(folder)) {
            record(store.reopen(2), 600, 700, RunState.FINISHED);
            store.flush();
            assertThat(store.run(2).samples()).isEqualTo(700);
        }
        assertThat(findings(folder)).isEmpty();
    }

    /** Uses every column and every instruction of the code. */
    static Row row(int n) {
        double[] volts = {1.2 + n % 7, (12000 + n) / 1e4, (12000 + n) * 1e-4 + 0.1, Math.PI, 1.5};
        Sample sample = new Sample(
                n * SECOND + n % 3,
                n % 50 < 5 ? Math.min(Math.PI, volts[n % 5]) : (12000 + n) / 1e4,
                n % 200 == 9 ? -0.0 : n < 300 ? 2 : -2,
                n % 100 == 7 ? Sample.ABSENT : 25 + n / 50 / 4.0,
                n < 100 ? 21 : Sample.ABSENT,
                n % 100 < 3 ? List.of(0.6, n / 1e3) : List.of());
        long charge = Math.min(n, 300) * 5_000_000L / 9;
        long discharge = Math.max(n - 300, 0) * 5_000_000L / 9;
        return new Row(
                sample,
                n / 400,
                n / 300,
                new Totals(charge / 1e9, discharge / 1e9, charge * 6 / 5 / 1e9, discharge * 5 / 4 / 1e9));
    }
}
