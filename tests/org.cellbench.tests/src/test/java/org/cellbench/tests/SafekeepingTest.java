package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.Totals;
import org.cellbench.store.Store;
import org.cellbench.store.internal.SqliteStores;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteDataSource;

class SafekeepingTest {
    private static final Path FIXTURE = Product.checkout()
            .resolve("bundles/org.cellbench.store/src/test/resources/org/cellbench/store/internal/format-1.db");

    @TempDir
    Path folder;

    private Product product;
    private Path data;

    @BeforeEach
    void layOutAFolder() throws IOException {
        product = new Product(folder);
        data = Files.createDirectory(folder.resolve("data"));
        Files.copy(FIXTURE, data.resolve("cellbench.db"));
    }

    @Test
    void aBackupTakenBesideAWriterIsWholeAndHoldsTheNotedHead() {
        String head =
                product.succeed("verify", "--data", "data", "--json").object().get("head");
        try (Store writer = new SqliteStores().write(data)) {
            writer.audit("day shift", "note", OptionalInt.empty(), "Only in the log so far");

            assertThat(product.succeed("backup", "--data", "data", "--out", "copy")
                            .out())
                    .contains("copy is whole: 2 runs, 1200 samples, 4 audit entries");
        }
        assertThat(product.succeed("verify", "--data", "copy", "--head", head).out())
                .contains("Head: ", "no secret key");
    }

    @Test
    void anAlteredBlockIsNamedAndExitsWithOne() throws Exception {
        SQLiteDataSource source = new SQLiteDataSource();
        source.setUrl("jdbc:sqlite:" + data.resolve("cellbench.db"));
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("UPDATE block SET data = zeroblob(9) WHERE number = 7");
        }

        Product.Result result = product.run("verify", "--data", "data");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("NOT whole", "Sample block 7 of run 1 is altered.");
    }

    @Test
    void mistakesAreBadInput() {
        assertThat(List.of(
                        product.run("verify", "--data", "nowhere"),
                        product.run("verify", "--data", "data", "--head", "12ab"),
                        product.run("backup", "--data", "data", "--out", "data")))
                .allSatisfy(result -> {
                    assertThat(result.exit()).isEqualTo(2);
                    assertThat(result.err()).hasLineCount(1);
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void thePythonReaderOfTheDocumentedFormatGetsTheSameRows(int run) throws IOException {
        List<List<Double>> expected = new ArrayList<>();
        try (Store store = new SqliteStores().read(data)) {
            store.run(run).rows(row -> expected.add(numbers(row)));
        }
        Process python = new ProcessBuilder(
                        "/usr/bin/python3",
                        Product.checkout().resolve("examples/read-store.py").toString(),
                        data.toString(),
                        String.valueOf(run))
                .redirectErrorStream(true)
                .start();

        assertThat(python.inputReader().lines().skip(1).map(SafekeepingTest::numbers))
                .hasSize(600)
                .isEqualTo(expected);
    }

    private static List<Double> numbers(String line) {
        return Stream.of(line.split("[, ]"))
                .map(field -> field.isEmpty() ? Sample.ABSENT : Double.parseDouble(field))
                .toList();
    }

    private static List<Double> numbers(Row row) {
        Sample sample = row.sample();
        Totals totals = row.totals();
        DoubleStream fixed = DoubleStream.of(
                sample.micros(),
                sample.volts(),
                sample.amps(),
                sample.celsius(),
                sample.ambientCelsius(),
                row.cycle(),
                row.stepCount(),
                totals.chargeAh(),
                totals.dischargeAh(),
                totals.chargeWh(),
                totals.dischargeWh());
        return Stream.concat(fixed.boxed(), sample.cellVolts().stream()).toList();
    }
}
