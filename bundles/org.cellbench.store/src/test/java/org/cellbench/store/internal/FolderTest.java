package org.cellbench.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.database;
import static org.cellbench.store.internal.Runs.execute;
import static org.cellbench.store.internal.Runs.findings;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.number;
import static org.cellbench.store.internal.Runs.record;
import static org.cellbench.store.internal.Runs.rows;
import static org.cellbench.store.internal.Runs.rowsOf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.RunState;
import org.cellbench.store.Store;
import org.cellbench.store.Stores;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseReader;
import org.cellbench.store.internal.sqlite.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"new/deep/folder", "a b?mode=memory#%41&'"})
    void anyFolderNameWorksAndReadingLeavesNoFileBehind(String name) throws IOException {
        Path data = folder.resolve(name);
        recordOneRun(data);
        STORES.backUp(data, data.resolve(name));

        try (Store store = STORES.read(data.resolve(name))) {
            assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, 10));
            assertThat(store.freeBytes()).isPositive();
            assertThat(contents(data.resolve(name))).containsOnlyKeys("cellbench.db", "cellbench.lock");
        }
    }

    @Test
    void aReaderThatCameFirstSeesWhatALaterWriterAdds() {
        recordOneRun(folder);
        try (Store reader = STORES.read(folder)) {
            for (int runs = 2; runs <= 3; runs++) {
                try (Store writer = STORES.write(folder)) {
                    writer.create(header("A2"));
                    assertThat(reader.run(runs).checkpoint().state()).isEqualTo(RunState.RUNNING);
                }
                assertThat(reader.run(runs).checkpoint().state()).isEqualTo(RunState.INTERRUPTED);
            }
        }
    }

    @Test
    void aQueryOnAFolderAtRestIsRepeatedIfAWriterCameDuringIt() {
        recordOneRun(folder);
        AtomicInteger attempts = new AtomicInteger();
        try (DatabaseReader reader = DatabaseReader.asItIs(new DataFolder(folder))) {
            long runs = reader.query(sql -> {
                long seen = sql.number("SELECT count(*) FROM run");
                if (attempts.incrementAndGet() == 1) {
                    recordOneRun(folder);
                }
                return seen;
            });
            assertThat(runs).isEqualTo(2);
        }
    }

    @Test
    void aMissingFolderOrRunIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "");

        assertThatThrownBy(() -> STORES.read(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("holds no");
        assertThatThrownBy(() -> STORES.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("not a folder");
        assertThatThrownBy(() -> STORES.write(file.resolve("below")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("is a file");
        try (Store store = STORES.write(folder)) {
            assertThatThrownBy(() -> store.run(1))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("no run 1");
        }
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAsItIs() throws Exception {
        recordOneRun(folder);
        execute(folder, "PRAGMA user_version = 2");

        assertRefusedUntouched("newer Cellbench");
    }

    @Test
    void aForeignFileIsRefusedAndLeftAsItIs() throws Exception {
        execute(folder, "CREATE TABLE recipes (name)");
        assertRefusedUntouched("another program");
        Files.writeString(database(folder), "time,volts\n".repeat(500));
        assertRefusedUntouched("not a database");
        Files.writeString(database(folder), "");
        assertRefusedUntouched("empty");
    }

    @Test
    void aTruncatedFileIsRefusedAndLeftAsItIs() throws IOException {
        recordOneRun(folder);
        Files.write(database(folder), Arrays.copyOf(Files.readAllBytes(database(folder)), 20_000));

        assertRefusedUntouched("cut short");
    }

    @Test
    void theLogOfADatabaseThatIsGoneIsNotAppliedToANewOne() throws IOException {
        Files.writeString(folder.resolve("cellbench.db-wal"), "frames");

        assertThatThrownBy(() -> STORES.write(folder))
                .isInstanceOf(UnreachableException.class)
                .hasMessageContaining("is gone");
        assertThat(contents(folder)).containsOnlyKeys("cellbench.db-wal", "cellbench.lock");
    }

    @Test
    void aLaterVersionReadsThisOneUnchangedAndMigratesItToWrite() throws Exception {
        recordOneRun(folder);
        Map<String, ByteBuffer> before = contents(folder);
        Stores later = laterVersion("CREATE TABLE shelf (name)");

        try (Store store = later.read(folder)) {
            assertThat(rowsOf(store.run(1))).isEqualTo(rows(0, 10));
        }
        assertThat(contents(folder)).isEqualTo(before);
        later.write(folder).close();
        assertThat(number(folder, "SELECT user_version + (SELECT count(*) FROM shelf) FROM pragma_user_version"))
                .isEqualTo(2);
        assertThat(later.verify(folder, Optional.empty()).findings()).isEmpty();
    }

    @Test
    void aMigrationThatFailsChangesNothingAndReleasesTheFolder() {
        recordOneRun(folder);

        assertThatThrownBy(() ->
                        laterVersion("DELETE FROM block; DROP TABLE absent").write(folder))
                .isInstanceOf(UnreachableException.class);
        recordOneRun(folder);
        assertThat(findings(folder)).isEmpty();
    }

    @Test
    void aSecondWriterInTheSameProcessIsRefused() {
        try (Store first = STORES.write(folder)) {
            assertThatThrownBy(() -> STORES.write(folder.resolve("."))).hasMessageContaining("Another Cellbench");
            assertThat(first.create(header("A1")).id()).isEqualTo(1);
        }
    }

    @Test
    void aBackupNeverReplacesData(@TempDir Path target) throws IOException {
        recordOneRun(folder);
        recordOneRun(target);
        Map<String, ByteBuffer> before = contents(target);

        assertThatThrownBy(() -> STORES.backUp(folder, target))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("never replaces");
        assertThat(contents(target)).isEqualTo(before);
    }

    private void assertRefusedUntouched(String words) throws IOException {
        Map<String, ByteBuffer> before = contents(folder);
        assertThatThrownBy(() -> STORES.write(folder))
                .isInstanceOf(UnreachableException.class)
                .hasMessageContaining(words);
        assertThatThrownBy(() -> STORES.read(folder))
                .isInstanceOf(UnreachableException.class)
                .hasMessageContaining(words);
        assertThat(contents(folder)).isEqualTo(before);
    }

    private static Stores laterVersion(String script) {
        return new SqliteStores(new Format(Stream.concat(Format.CURRENT.migrations().stream(), Stream.of(script))
                .toList()));
    }

    private static void recordOneRun(Path data) {
        try (Store store = STORES.write(data)) {
            record(store.create(header("A1")), 0, 10, RunState.FINISHED);
        }
    }

    private static Map<String, ByteBuffer> contents(Path data) throws IOException {
        Map<String, ByteBuffer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(data)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), ByteBuffer.wrap(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}
