package org.cellbench.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cellbench.store.internal.Runs.START;
import static org.cellbench.store.internal.Runs.STORES;
import static org.cellbench.store.internal.Runs.checkpoint;
import static org.cellbench.store.internal.Runs.database;
import static org.cellbench.store.internal.Runs.execute;
import static org.cellbench.store.internal.Runs.findings;
import static org.cellbench.store.internal.Runs.header;
import static org.cellbench.store.internal.Runs.record;
import static org.cellbench.store.internal.Runs.rows;
import static org.cellbench.store.internal.Runs.step;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.RunState;
import org.cellbench.store.AuditEntry;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.Verification;
import org.cellbench.store.internal.sqlite.DataFolder;
import org.cellbench.store.internal.sqlite.DatabaseReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyTest {
    private static final String UNGUARDED = "DROP TRIGGER audit_is_not_changed; DROP TRIGGER audit_is_not_shortened; ";
    private static Path original;

    @TempDir
    Path folder;

    /** Run 1 has ended, run 2 has a tail, run 3 is empty. */
    @BeforeAll
    static void recordThreeRuns(@TempDir Path shared) {
        original = shared;
        try (Store store = STORES.write(shared)) {
            for (RunState state : List.of(RunState.FINISHED, RunState.RUNNING)) {
                RunWriter writer = store.create(header("A1"));
                for (int i = 1; i <= 3; i++) {
                    writer.step(step(i, "time"));
                    writer.event(new Event(i, "note", "number " + i));
                    writer.criterion(new Criterion(i, 1, "capacity", "capacity > 1 Ah", "0.9 Ah", false));
                }
                writer.checkpoint(checkpoint(RunState.RUNNING, 1, START.plusSeconds(60), ""));
                record(writer, 0, 26_000, state);
                store.flush();
            }
            store.create(header("A3"));
            store.audit("day shift", "note", OptionalInt.of(2), "Swapped the fan");
        }
    }

    @BeforeEach
    void copy() throws IOException {
        Files.copy(database(original), database(folder));
    }

    @Test
    void anUntouchedFolderIsWholeAndItsTrailTellsWhoDidWhat() {
        Verification result = STORES.verify(folder, Optional.empty());

        try (Store store = STORES.read(folder)) {
            List<AuditEntry> trail = store.auditTrail(0, 99);
            assertThat(result)
                    .isEqualTo(new Verification(3, 52_000, 5, trail.get(4).hash(), List.of()));
            assertThat(trail)
                    .extracting(AuditEntry::action, entry -> entry.run().getAsInt())
                    .containsExactly(
                            tuple("start", 1), tuple("end", 1), tuple("start", 2), tuple("start", 3), tuple("note", 2));
            assertThat(trail.get(0).who()).isEqualTo("night shift");
            assertThat(trail.get(1).dataHash()).isEqualTo(store.run(1).dataHash());
            assertThat(store.auditTrail(2, 2)).isEqualTo(trail.subList(2, 4));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UPDATE block SET data = substr(data, 1, 99) WHERE run = 1 AND number = 2 | Sample block 2 of run 1 is altered
            DELETE FROM block WHERE run = 1 AND number = 2             | Sample block 2 of run 1 is missing
            DELETE FROM block WHERE run = 1 AND number > 2             | Every sample block from 3 to
            UPDATE step SET number = -number WHERE run = 1; UPDATE step SET number = 4 + number WHERE run = 1 | Step 1 of run 1 is altered
            INSERT INTO event SELECT run, 4, time_us, kind, message, mark FROM event WHERE number = 3 | Event 4 of run 1 was not written
            DELETE FROM tail                                           | Piece of the newest samples 1 of run 2 is missing
            DELETE FROM criterion WHERE run = 2 AND number = 3         | Criterion 3 of run 2 is missing
            UPDATE file SET text = 'steps: []'                         | The copy of plan.yaml in run 1 is altered
            UPDATE run SET state = 'finished' WHERE id = 2             | The checkpoint of run 2 is altered
            DELETE FROM run WHERE id = 1                               | Run 1 is missing
            DELETE FROM run WHERE id = 3; DELETE FROM header WHERE run = 3; UPDATE folder SET runs = 2 | Run 3 is missing
            DELETE FROM audit WHERE number = 2                         | Audit entry 2 is missing
            DELETE FROM audit WHERE number = 5                         | Audit entry 5 is missing
            DELETE FROM audit                                          | Every audit entry from 1 to 5 is missing
            UPDATE audit SET who = 'nobody' WHERE number = 3           | Audit entry 3 is altered
            DROP TABLE event                                           | no such table: event
            DELETE FROM folder                                         | own record is missing
            """)
    void tamperingIsFoundAndPlaced(String change, String finding) throws Exception {
        execute(folder, UNGUARDED + change);

        assertThat(String.join("\n", findings(folder))).contains(finding);
    }

    @Test
    void noColumnOfAnyTableCanBeChangedUnnoticed() throws Exception {
        List<String> changes = new ArrayList<>();
        try (DatabaseReader reader = DatabaseReader.asItIs(new DataFolder(folder))) {
            reader.query(sql ->
                            sql.list("SELECT t.name, c.name, c.type FROM sqlite_schema t, pragma_table_info(t.name) c"))
                    .forEach(column -> changes.add(change(column.text(), column.text(), column.text())));
        }

        assertThat(changes).hasSizeGreaterThan(80);
        for (String change : changes) {
            Files.write(database(folder), Files.readAllBytes(database(original)));
            execute(folder, "PRAGMA synchronous = OFF; " + UNGUARDED + change);
            assertThat(findings(folder)).as(change).isNotEmpty();
        }
    }

    private static String change(String table, String column, String type) {
        String value = type.equals("TEXT") || type.equals("BLOB")
                ? "CAST(%2$s || '0' AS " + type + ")"
                : "coalesce(%2$s, 0) + 100";
        return ("UPDATE %s SET %s = " + value).formatted(table, column);
    }

    @Test
    void aFlippedBitIsEitherFoundOrHarmless() throws IOException {
        byte[] whole = Files.readAllBytes(database(original));
        SplittableRandom random = new SplittableRandom(1);
        int found = 0;
        for (int i = 0; i < 100; i++) {
            byte[] flipped = whole.clone();
            flipped[random.nextInt(100, whole.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(database(folder), flipped);
            if (findings(folder).isEmpty()) {
                try (Store store = STORES.read(folder)) {
                    assertThat(store.runs().subList(0, 2))
                            .extracting(Runs::rowsOf)
                            .containsOnly(rows(0, 26_000));
                }
            } else {
                found++;
            }
        }
        assertThat(found).isGreaterThan(40);
    }

    @Test
    void aFileThatIsCutShortIsAFinding() throws IOException {
        byte[] whole = Files.readAllBytes(database(original));
        for (int length : new int[] {0, 50, whole.length / 2, whole.length - 4096}) {
            Files.write(database(folder), Arrays.copyOf(whole, length));
            assertThat(findings(folder)).as("%d bytes", length).isNotEmpty();
        }
    }

    @Test
    void entriesTakenFromAnotherFolderBreakTheChainsThoughTheyBearTheirMarks(@TempDir Path other) throws Exception {
        try (Store store = STORES.write(other)) {
            RunWriter writer = store.create(header("A1"));
            writer.event(new Event(1, "note", "forged"));
            record(writer, 0, 1, RunState.FINISHED);
        }
        String attach = "ATTACH '" + database(other) + "' AS other; ";

        execute(folder, attach + "REPLACE INTO event SELECT * FROM other.event");
        assertThat(findings(folder)).containsExactly("Some event of run 1 was rewritten, with a mark to match.");
        execute(folder, attach + "REPLACE INTO run SELECT * FROM other.run");
        assertThat(findings(folder)).contains("Run 1 is not as audit entry 2 recorded it.");
        execute(folder, attach + "REPLACE INTO audit SELECT * FROM other.audit WHERE number = 2");
        assertThat(findings(folder)).contains("Audit entry 2 does not follow from what is before it.");
    }

    @Test
    void onlyANotedHeadShowsATrailThatWasShortenedWithCare() throws Exception {
        Optional<String> head =
                Optional.of(STORES.verify(folder, Optional.empty()).head());
        try (Store store = STORES.write(folder)) {
            store.audit("day shift", "note", OptionalInt.empty(), "Later");
        }
        assertThat(STORES.verify(folder, head).findings()).isEmpty();

        execute(
                folder,
                UNGUARDED + "DELETE FROM audit WHERE number > 4;"
                        + "UPDATE folder SET audit_entries = 4, audit_hash = (SELECT hash FROM audit WHERE number = 4)");
        assertThat(findings(folder)).isEmpty();
        assertThat(STORES.verify(folder, head).findings())
                .singleElement()
                .asString()
                .contains("noted head");
    }

    @Test
    void theTrailRefusesChangesByMistake() {
        assertThatThrownBy(() -> execute(folder, "DELETE FROM audit")).hasMessageContaining("append-only");
        assertThatThrownBy(() -> execute(folder, "UPDATE audit SET who = ''")).hasMessageContaining("append-only");
    }

    @Test
    void alteredDataIsNeitherReadNorBuiltOnAndOtherRunsStillAre() throws Exception {
        execute(folder, "UPDATE step SET charge_ah = 9 WHERE run = 1; UPDATE run SET logic = 'x' WHERE id = 2");

        try (Store store = STORES.write(folder)) {
            assertThatThrownBy(store.run(1)::steps)
                    .isInstanceOf(UnreachableException.class)
                    .hasMessageContaining("step 1 of run 1 is altered");
            assertThatThrownBy(() -> store.reopen(2)).hasMessageContaining("checkpoint of run 2 is altered");
            assertThat(store.runs()).hasSize(3);
            record(store.reopen(3), 0, 5, RunState.FINISHED);
        }
        assertThat(findings(folder)).hasSize(4);
    }
}
