package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cellbench.text.Yaml;
import org.cellbench.text.YamlNode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Data goes in and out of the built product, and other people's programs read what it wrote. */
class ImportExportTest {
    private static final String NAME = "=1+1<b>";

    @TempDir
    static Path folder;

    private static Product product;
    private static Product.Result imported;
    private static List<Map<String, String>> cycles;

    @BeforeAll
    static void importALog() {
        product = new Product(folder);
        StringBuilder log = new StringBuilder("Timestamp;Cycle;Mode;Voltage (V);Current (mA);Temp (°C)\n");
        for (int minute = 0; minute < 360; minute++) {
            boolean charging = minute % 120 < 60;
            log.append(Instant.parse("2024-05-01T00:00:00Z").plusSeconds(60L * minute) + ";" + (1 + minute / 120) + ";")
                    .append(charging ? NAME + ";4,1;1000;" : "DCH;3,5;-" + (990 - minute / 120) + ";")
                    .append(minute % 7 == 3 ? "\n" : "25,5\n");
        }
        String bad = product.write("bad.csv", log + "2024-05-01T06:00:00Z;3;DCH;oops;1\n");
        imported = product.run(
                "import",
                bad,
                product.write("log.csv", log.toString()),
                "--cell-id",
                NAME,
                "--capacity",
                "1Ah",
                "--json");
        cycles = product.succeed("cycles", 1, "--json").rows();
    }

    @Test
    void aFileWithOneBadRowAddsNothingAndTheOthersGoIn() {
        assertThat(imported.exit()).isEqualTo(2);
        assertThat(imported.err()).startsWith("bad.csv:362: error: `oops`");
        assertThat(imported.rows())
                .singleElement()
                .satisfies(run -> assertThat(run).containsEntry("id", "1").containsEntry("samples", "360"));
        assertThat(cycles).hasSize(3);
        assertThat(Double.parseDouble(cycles.get(1).get("coulombic_efficiency")))
                .isCloseTo(0.989, within(1e-9));
        assertThat(Double.parseDouble(cycles.get(1).get("retention_of_rated"))).isCloseTo(0.989, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"same.bdf.gz", "same.bdf.parquet", "same.xlsx"})
    void anExportGivesTheSameCycles(String file) {
        assertThat(product.succeed("export", 1, "--out", file).err()).isEmpty();
        Product.Result again = product.succeed("cycles", file, "--json");
        assertThat(again.err()).isEmpty();
        assertSameCycles(again.rows(), cycles);
    }

    static void assertSameCycles(List<Map<String, String>> actual, List<Map<String, String>> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            for (String key : List.of(
                    "cycle", "charge_ah", "discharge_ah", "charge_wh", "discharge_wh", "check_up_discharge_ah")) {
                assertThat(Double.parseDouble(actual.get(i).get(key)))
                        .as("%s in row %d", key, i)
                        .isCloseTo(Double.parseDouble(expected.get(i).get(key)), within(1e-8));
            }
        }
    }

    @Test
    void aThinnedRunsExportGivesTheRunsOwnCycles() {
        String plan = product.write("thin.yaml", """
                plan: Thin
                cell: {chemistry: nimh, capacity: 2000 mAh, size: AA}
                record: {every: 20 min}
                steps:
                  - discharge: 1C
                  - repeat: 2
                    steps:
                      - method: rapid
                        current: 1C
                      - every: 2
                        steps:
                          - discharge: 0.5C
                            until: time >= 10 min
                      - discharge: 1C
                """);
        product.succeed("run", plan, "--simulate", 1, "--data", "thin");
        product.succeed("export", 1, "--data", "thin", "--out", "thin.bdf.csv");

        List<Map<String, String>> own =
                product.succeed("cycles", 1, "--data", "thin", "--json").rows();

        assertThat(own).extracting(cycle -> cycle.get("check_up")).containsExactly("false", "false", "true");
        BdfRules.check(Product.read(folder.resolve("thin.bdf.csv")));
        assertSameCycles(product.succeed("cycles", "thin.bdf.csv", "--json").rows(), own);
    }

    @Test
    void csvKeepsToTheFormatAndNeverReplacesItsSource() {
        product.succeed("export", 1, "--out", "new/a.bdf.csv");
        String csv = Product.read(folder.resolve("new/a.bdf.csv"));
        BdfRules.check(csv);
        assertThat(csv).contains(NAME).doesNotContain(",=");
        YamlNode sidecar = Yaml.parse("sidecar", Product.read(folder.resolve("new/a.bdf.metadata.json")));
        assertThat(((YamlNode.Mapping) sidecar).entries())
                .extracting(YamlNode.Entry::key)
                .containsExactly("battinfo_test", "battinfo_cell", "battinfo_channel", "extras");

        assertThat(product.run("export", "new/a.bdf.csv", "--out", "new/../new/a.bdf.csv")
                        .exit())
                .isEqualTo(2);
        assertThat(folder.resolve("new/a.bdf.csv")).hasContent(csv);
    }

    @Test
    void openpyxlReadsTheWorkbookAndFindsNoFormula() throws Exception {
        assumeTrue(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/openpyxl")),
                "Skipped: .ci/run installs openpyxl");
        product.succeed("export", 1, "--out", "theirs.xlsx");

        List<String> rows = script("/usr/bin/python3", "read-xlsx.py", "theirs.xlsx")
                .lines()
                .toList();

        assertThat(rows).contains("Test|s:Cell|s:" + NAME).noneMatch(row -> row.contains("|f:"));
        assertThat(rows).filteredOn(row -> row.startsWith("Cycles|")).hasSize(4);
        assertThat(rows)
                .filteredOn(row -> row.startsWith("Data|"))
                .hasSize(361)
                .last()
                .asString()
                .startsWith("Data|n:21540");
    }

    @Test
    void hyparquetReadsOurParquetAndWeReadItsWriters() throws Exception {
        Path modules = Product.checkout().resolve(".ci");
        assumeTrue(Files.isDirectory(modules.resolve("node_modules")), "Skipped: .ci/run installs hyparquet");
        product.succeed("export", 1, "--out", "theirs.bdf.parquet");

        String csv = script("node", "read-parquet.cjs", modules.toString(), "theirs.bdf.parquet");
        script("node", "write-parquet.cjs", modules.toString(), "foreign.parquet");

        BdfRules.check(csv);
        assertSameCycles(
                product.succeed("cycles", product.write("theirs.csv", csv), "--json")
                        .rows(),
                cycles);
        Map<String, String> step =
                product.succeed("steps", "foreign.parquet", "--json").rows().get(0);
        assertThat(step).containsEntry("phase", "CC_CHG").containsEntry("end_voltage_v", "4.2");
        assertThat(Double.parseDouble(step.get("charge_ah"))).isCloseTo(2, within(1e-12));
    }

    private static String script(String interpreter, String name, String... arguments) throws Exception {
        Path script = Product.checkout().resolve("tests/org.cellbench.tests/src/test/scripts/" + name);
        List<String> command = new ArrayList<>(List.of(interpreter, script.toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
