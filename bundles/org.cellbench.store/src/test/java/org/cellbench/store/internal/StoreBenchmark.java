package org.cellbench.store.internal;

import static org.cellbench.store.internal.Runs.SECOND;
import static org.cellbench.store.internal.Runs.START;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.database;
import static org.cellbench.store.internal.Runs.findings;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.step;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Counter;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.Totals;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.StoredRun;

/** Measures the figures of docs/store.md. It is not a test; its argument is an empty folder to work in. */
final class StoreBenchmark {
    private static final String LOGIC = "0123456789".repeat(60);
    private static final int ROWS_A_CHECKPOINT = 4000;

    private StoreBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path work = Path.of(args[0]);
        size(work.resolve("even"), "virtual time", 0, 1);
        size(work.resolve("jitter"), "real time", 2000, 1);
        size(work.resolve("sparse"), "real time, every 30th sample", 2000, 30);
        virtualTime(work.resolve("wide"), 512, 100_000);
        virtualTime(work.resolve("short"), 1, 1_000_000);
        queries(work.resolve("short"));
        virtualTime(work.resolve("long"), 1, 100_000_000);
        queries(work.resolve("long"));
        realTime(work.resolve("live"), 512, 600);
    }

    /** A cell on one-hour steps. Its readings have 0.1 mV, 0.1 mA and 0.01 K, with noise of 3 digits RMS. */
    private static final class Cycler {
        private static final int STEP = 3600;
        private static final int[] NOISE = DoubleStream.generate(new Random(1)::nextGaussian)
                .limit(1 << 20)
                .mapToInt(noise -> (int) Math.round(3 * noise))
                .toArray();

        private final RunWriter writer;
        private final Counter counter = new Counter(Totals.ZERO);
        private final long period;
        private final int jitter;
        private final SplittableRandom random = new SplittableRandom(2);
        private Sample last = new Sample(0, 1.2, 0, 25);
        private int count;

        Cycler(Store store, boolean simulated, long period, int jitter) {
            RunHeader like = header("A1");
            this.writer = store.create(new RunHeader(
                    "A1",
                    "Life",
                    like.cell(),
                    START,
                    simulated,
                    like.planFile(),
                    like.files(),
                    List.of(),
                    List.of(),
                    Map.of()));
            this.period = period;
            this.jitter = jitter;
        }

        Row next() {
            int step = count / STEP;
            int depth = step % 2 == 0 ? count % STEP : STEP - count % STEP;
            int noise = 3 * count % (NOISE.length - 3);
            Sample sample = new Sample(
                    count * period + (jitter == 0 ? 0 : random.nextInt(jitter)),
                    (11000 + depth + NOISE[noise]) / 1e4,
                    ((step % 2 == 0 ? 20000 : -20000) + NOISE[noise + 1]) / 1e4,
                    (2500 + depth / 4 + NOISE[noise + 2]) / 1e2);
            counter.between(last, sample);
            last = sample;
            if (++count % STEP == 0) {
                writer.step(step(step + 1, "time"));
            }
            return new Row(sample, step / 2, step + 1, counter.totals());
        }

        void record(int rows, RunState state) {
            for (int i = 0; i < rows; i++) {
                writer.row(next());
            }
            writer.checkpoint(new Checkpoint(
                    state,
                    "",
                    "",
                    1,
                    last.micros(),
                    START.plusNanos(1000 * last.micros()),
                    Optional.of(step(1, "")),
                    LOGIC));
        }
    }

    private static void size(Path folder, String what, int jitter, int every) throws IOException {
        int rows = 1_000_000;
        try (Store store = STORES.write(folder)) {
            Cycler cycler = new Cycler(store, true, SECOND, jitter);
            for (int i = 0; i < rows * every; i++) {
                Row row = cycler.next();
                if (i % every == 0) {
                    cycler.writer.row(row);
                }
            }
            cycler.record(0, RunState.FINISHED);
        }
        try (Store store = STORES.read(folder)) {
            print(
                    "Size, %s: %.2f B a row; gzipped CSV %.2f with totals, %.2f without",
                    what,
                    Files.size(database(folder)) / (double) rows,
                    gzipped(store.run(1), true) / rows,
                    gzipped(store.run(1), false) / rows);
        }
    }

    private static double gzipped(StoredRun run, boolean withTotals) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter csv = new PrintWriter(new GZIPOutputStream(bytes))) {
            run.rows(row -> {
                Sample sample = row.sample();
                Totals totals = row.totals();
                csv.println(DoubleStream.of(
                                sample.seconds(),
                                sample.volts(),
                                sample.amps(),
                                sample.celsius(),
                                row.cycle(),
                                row.stepCount(),
                                totals.chargeAh(),
                                totals.dischargeAh(),
                                totals.chargeWh(),
                                totals.dischargeWh())
                        .limit(withTotals ? 10 : 6)
                        .mapToObj(value ->
                                BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                        .collect(Collectors.joining(",")));
            });
        }
        return bytes.size();
    }

    private static void virtualTime(Path folder, int runs, int rowsEach) {
        long cpu = cpuNanos();
        long start = System.nanoTime();
        try (Store store = STORES.write(folder)) {
            List<Cycler> cyclers = Stream.generate(() -> new Cycler(store, true, SECOND, 0))
                    .limit(runs)
                    .toList();
            for (int left = rowsEach / ROWS_A_CHECKPOINT; left > 0; left--) {
                RunState state = left > 1 ? RunState.RUNNING : RunState.FINISHED;
                cyclers.parallelStream().forEach(cycler -> cycler.record(ROWS_A_CHECKPOINT, state));
            }
        }
        double rows = (double) runs * rowsEach;
        print(
                "Writing %d runs of %d rows: %.1f million rows a second, %.0f ns of CPU a row",
                runs, rowsEach, rows * 1e3 / (System.nanoTime() - start), (cpuNanos() - cpu) / rows);
    }

    private static void queries(Path folder) {
        time("open and list", () -> {
            try (Store store = STORES.read(folder)) {
                store.runs().forEach(StoredRun::header);
            }
        });
        time("open and reopen", () -> {
            try (Store store = STORES.write(folder)) {
                store.reopen(1);
            }
        });
        try (Store store = STORES.read(folder)) {
            StoredRun run = store.run(1);
            long end = run.checkpoint().micros();
            for (long rows = run.samples(); rows >= 10_000; rows /= 10) {
                long from = (end - rows * SECOND) / 2;
                long to = end - from;
                time("2000 buckets over " + rows + " rows", () -> run.window(from, to, 2000));
            }
            time("1000 rows by time", () -> run.rows(end / 2, end / 2 + 999 * SECOND, row -> {}));
            time(run.steps().size() + " steps", run::steps);
            time("every row", () -> run.rows(row -> {}));
        }
        time("verify", () -> findings(folder));
    }

    private static void realTime(Path folder, int channels, int ticks) {
        long[] nanos = new long[channels * ticks];
        try (Store store = STORES.write(folder)) {
            List<Cycler> cyclers = Stream.generate(() -> new Cycler(store, false, SECOND / 10, 2000))
                    .limit(channels)
                    .toList();
            // So that every channel seals a block in the same tick, halfway through.
            cyclers.forEach(cycler -> cycler.record(8192 - ticks / 2, RunState.RUNNING));
            store.flush();
            long cpu = cpuNanos();
            long start = System.nanoTime();
            for (int i = 0; i < nanos.length; i++) {
                LockSupport.parkNanos(start + i / channels * 100_000_000L - System.nanoTime());
                long before = System.nanoTime();
                cyclers.get(i % channels).record(1, RunState.RUNNING);
                nanos[i] = System.nanoTime() - before;
            }
            Arrays.sort(nanos);
            print(
                    "%d channels at 10 Hz: row and checkpoint take %.1f us, %.1f us at the 99th percentile; %.1f %% of a core",
                    channels,
                    nanos[nanos.length / 2] / 1e3,
                    nanos[nanos.length / 100 * 99] / 1e3,
                    100.0 * (cpuNanos() - cpu) / (System.nanoTime() - start));
        }
    }

    private static void time(String what, Runnable query) {
        long[] nanos = new long[5];
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            query.run();
            nanos[i] = System.nanoTime() - start;
        }
        long first = nanos[0];
        Arrays.sort(nanos);
        print("  %s: %.0f ms, the first time %.0f ms", what, nanos[2] / 1e6, first / 1e6);
    }

    private static long cpuNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
