package org.cellbench.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.store.internal.Runs.SECOND;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.checkpoint;
import static org.cellbench.store.internal.Runs.execute;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.record;
import static org.cellbench.store.internal.Runs.rows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.Totals;
import org.cellbench.store.Bucket;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Queries on a run with two levels of outlines above its blocks, uneven times and a tail, against the rows themselves. */
class QueryTest {
    private static final List<Row> ROWS = new ArrayList<>();
    private static Store store;
    private static StoredRun run;

    @BeforeAll
    static void recordAnUnevenRun(@TempDir Path folder) {
        SplittableRandom random = new SplittableRandom(1);
        store = STORES.write(folder);
        RunWriter writer = store.create(header("A1"));
        long micros = 0;
        for (int block = 0; block < 291; block++) {
            long pace = new long[] {0, 10_000, SECOND, 30 * SECOND}[random.nextInt(4)];
            for (int i = random.nextInt(1, block % 9 == 0 ? 3000 : 60); i > 0; i--) {
                micros += random.nextInt(2000) == 0 ? 86_400 * SECOND : pace * random.nextInt(3);
                double celsius = block % 5 == 0 ? Sample.ABSENT : random.nextInt(900) / 10.0;
                ROWS.add(new Row(
                        new Sample(micros, random.nextDouble(), random.nextInt(-999, 999) / 1e3, celsius),
                        0,
                        0,
                        Totals.ZERO));
                writer.row(ROWS.get(ROWS.size() - 1));
            }
            // Each interruption seals a block, which gives a deep tree from few rows.
            writer.checkpoint(checkpoint(block < 290 ? RunState.INTERRUPTED : RunState.RUNNING, micros));
        }
        store.flush();
        run = store.run(1);
    }

    @AfterAll
    static void close() {
        store.close();
    }

    @Test
    void aRangeGivesExactlyItsRows() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 60; i++) {
            long[] range = range(random);
            List<Row> found = new ArrayList<>();
            run.rows(range[0], range[1], found::add);

            assertThat(found).isEqualTo(between(range[0], range[1]));
        }
    }

    @Test
    void bucketsSumUpEveryRowOfTheWindowOnceAndAreNarrow() {
        SplittableRandom random = new SplittableRandom(3);
        for (int i = 0; i < 120; i++) {
            long[] range = range(random);
            int count = 1 + random.nextInt(1 << random.nextInt(11));
            List<Row> rows = between(range[0], range[1]);
            List<Bucket> buckets = run.window(range[0], range[1], count);

            assertThat(buckets).hasSizeLessThanOrEqualTo(count);
            int next = 0;
            for (Bucket bucket : buckets) {
                assertThat(bucket).isEqualTo(sumUp(rows.subList(next, next + (int) bucket.rows())));
                assertThat((double) bucket.lastMicros() - bucket.firstMicros())
                        .isLessThanOrEqualTo(2.0 * (range[1] - range[0] + 1) / count);
                next += (int) bucket.rows();
            }
            assertThat(next).isEqualTo(rows.size());
        }
    }

    @Test
    void windowsBeyondTheRunAreWholeOrEmpty() {
        assertThat(run.window(Long.MIN_VALUE, Long.MAX_VALUE, 1)).containsExactly(sumUp(ROWS));
        assertThat(run.window(-9, -1, 5)).isEmpty();
        assertThat(run.window(run.checkpoint().micros() + 1, Long.MAX_VALUE, 5)).isEmpty();
        assertThat(run.window(9, 1, 5)).isEmpty();
    }

    @Test
    void anOverviewAndAResumeReadNoEarlierBlock(@TempDir Path folder) throws Exception {
        try (Store other = STORES.write(folder)) {
            record(other.create(header("A1")), 0, 50_000, RunState.RUNNING);
        }
        execute(folder, "DELETE FROM block");

        try (Store other = STORES.write(folder)) {
            assertThat(other.run(1).window(0, 50_000 * SECOND, 50).stream()
                            .mapToLong(Bucket::rows)
                            .sum())
                    .isEqualTo(50_000);
            record(other.reopen(1), 50_000, 50_010, RunState.RUNNING);
            other.flush();
            List<Row> latest = new ArrayList<>();
            other.run(1).rows(49_990 * SECOND, Long.MAX_VALUE, latest::add);
            assertThat(latest).isEqualTo(rows(49_990, 50_010));
        }
    }

    private static long[] range(SplittableRandom random) {
        int first = random.nextInt(ROWS.size());
        int last = Math.min(ROWS.size() - 1, first + random.nextInt(1 << random.nextInt(18)));
        return new long[] {
            ROWS.get(first).sample().micros() - random.nextInt(2),
            ROWS.get(last).sample().micros() + random.nextInt(2)
        };
    }

    private static List<Row> between(long from, long to) {
        return ROWS.stream()
                .filter(row -> row.sample().micros() >= from && row.sample().micros() <= to)
                .toList();
    }

    private static Bucket sumUp(List<Row> rows) {
        return new Bucket(
                rows.size(),
                rows.get(0).sample().micros(),
                rows.get(rows.size() - 1).sample().micros(),
                sumUp(rows, Sample::volts),
                sumUp(rows, Sample::amps),
                sumUp(rows, Sample::celsius));
    }

    private static Bucket.Range sumUp(List<Row> rows, ToDoubleFunction<Sample> quantity) {
        double[] values = rows.stream().map(Row::sample).mapToDouble(quantity).toArray();
        DoubleSummaryStatistics measured =
                DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
        boolean any = measured.getCount() > 0;
        return new Bucket.Range(
                values[0],
                any ? measured.getMin() : Sample.ABSENT,
                any ? measured.getMax() : Sample.ABSENT,
                values[values.length - 1]);
    }
}
