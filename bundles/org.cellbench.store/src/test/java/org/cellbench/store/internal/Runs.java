package org.cellbench.store.internal;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepLabel;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.cellbench.store.RunWriter;
import org.cellbench.store.StoredRun;
import org.cellbench.store.Stores;
import org.sqlite.SQLiteDataSource;

/** Records for tests, and a way into the database behind the store's back. */
final class Runs {
    static final Stores STORES = new SqliteStores();
    static final Instant START = Instant.parse("2026-03-01T08:00:00Z");
    static final long SECOND = 1_000_000;

    private Runs() {}

    static RunHeader header(String channel) {
        return new RunHeader(
                channel,
                "Life",
                Cell.of("nimh", 2, 1),
                START,
                true,
                "plan.yaml",
                Map.of("plan.yaml", "steps: [rest: 1 h]"),
                List.of("Rest for 1 h"),
                List.of(),
                Map.of("operator", "night shift"));
    }

    static Checkpoint checkpoint(RunState state, long micros) {
        return checkpoint(state, micros, START.plusNanos(micros * 1000), "");
    }

    static Checkpoint checkpoint(RunState state, long micros, Instant wallClock, String logic) {
        return new Checkpoint(state, "", "", 1, micros, wallClock, Optional.empty(), logic);
    }

    static StepSummary step(int count, String reason) {
        return new StepSummary(
                count,
                new StepLabel(1, count, "charge", "main", true),
                0,
                count * SECOND,
                new Totals(0.1 * count, 0, 0.14, 0),
                1.2,
                1.45,
                2,
                Sample.ABSENT,
                31.5,
                Sample.ABSENT,
                reason);
    }

    /** Row {@code n} of an endless run at 1 Hz. */
    static Row row(long n) {
        SplittableRandom noise = new SplittableRandom(n);
        Sample sample = new Sample(
                n * SECOND,
                (12000 + n % 3000 + noise.nextInt(9)) / 1e4,
                (19995 + noise.nextInt(11)) / 1e4,
                (250 + noise.nextInt(5)) / 10.0);
        return new Row(
                sample, (int) (n / 3000), (int) (n / 1000), new Totals(n * 555_555 / 1e9, 0, n * 777_777 / 1e9, 0));
    }

    static List<Row> rows(long first, long end) {
        return LongStream.range(first, end).mapToObj(Runs::row).toList();
    }

    static void record(RunWriter writer, long first, long end, RunState state) {
        rows(first, end).forEach(writer::row);
        writer.checkpoint(checkpoint(state, (end - 1) * SECOND));
    }

    static List<Row> rowsOf(StoredRun run) {
        List<Row> rows = new ArrayList<>();
        run.rows(rows::add);
        return rows;
    }

    static List<String> findings(Path folder) {
        return STORES.verify(folder, Optional.empty()).findings();
    }

    static Path database(Path folder) {
        return folder.resolve("cellbench.db");
    }

    static void execute(Path folder, String script) throws SQLException {
        try (Connection connection = connect(folder);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    static long number(Path folder, String query) throws SQLException {
        try (Connection connection = connect(folder);
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(query)) {
            return result.getLong(1);
        }
    }

    private static Connection connect(Path folder) throws SQLException {
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite:" + database(folder));
        return source.getConnection();
    }
}
