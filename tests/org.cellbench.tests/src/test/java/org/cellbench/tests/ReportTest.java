package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.core.Cell;
import org.cellbench.core.Problems;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.InstrumentRecord;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.internal.PluggedDataFiles;
import org.cellbench.exchange.internal.read.PlainImporter;
import org.cellbench.lab.Reporting;
import org.cellbench.lab.Source;
import org.cellbench.lab.internal.archive.LocalArchive;
import org.cellbench.lab.internal.study.LocalReporting;
import org.cellbench.report.Verdict;
import org.cellbench.report.internal.DocumentReports;
import org.cellbench.store.RunWriter;
import org.cellbench.store.Store;
import org.cellbench.store.internal.SqliteStores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final InstrumentRecord SUPPLY = new InstrumentRecord(
            "psu", "supply", "rigol-dp800", "", "RIGOL", "DP832", "DP8C-0042", "1.16", "2026-03-01, due 2027-03-01");
    private static final Criterion MET = new Criterion(0, 1, "Capacity", "capacity >= 90 %", "capacity = 1.9 Ah", true);
    private static final Criterion MISSED =
            new Criterion(0, 2, "Capacity", "capacity >= 90 %", "capacity = 1.7 Ah", false);

    private final Reporting reporting = new LocalReporting(
            new LocalArchive(new SqliteStores(), PluggedDataFiles.with(new PlainImporter())), new DocumentReports());
    private final List<Source> sources = new ArrayList<>();

    @TempDir
    Path folder;

    /** Stores a run without samples, in which an operator skipped a step. */
    private void store(String plan, Map<String, String> facts, RunState state, Criterion... criteria) {
        Instant start = Instant.parse("2026-05-04T08:00:00Z");
        try (Store store = new SqliteStores().write(folder)) {
            RunWriter run = store.create(new RunHeader(
                    "A1",
                    plan,
                    Cell.of("nimh", 2, 1),
                    start,
                    false,
                    "",
                    Map.of(),
                    List.of("Rest at 20 degC."),
                    List.of(SUPPLY),
                    facts));
            Stream.of(criteria).forEach(run::criterion);
            run.event(new Event(0, "skip", "The rest was cut short."));
            store.audit("shift B", "skip", OptionalInt.of(run.id()), "step 2");
            run.checkpoint(new Checkpoint(state, "why", "So it stands.", 0, 0, start, Optional.empty(), ""));
            sources.add(Source.run(folder, run.id()));
        }
    }

    private Verdict write(String name) {
        return reporting.write(sources, "", Threshold.USUAL, folder.resolve(name), new Problems());
    }

    private String html() {
        write("report.html");
        return Product.read(folder.resolve("report.html"));
    }

    /** Each page's text, which must lie within the margins. */
    private List<String> pages(String name) throws IOException {
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                assertThat(letter.getX()).as(letter.getUnicode()).isBetween(48f, 547f);
                assertThat(letter.getY()).as(letter.getUnicode()).isBetween(30f, 815f);
                super.processTextPosition(letter);
            }
        };
        reader.setPageEnd("\f");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve(name).toFile())) {
            return List.of(reader.getText(pdf).split("\f"));
        }
    }

    @ParameterizedTest
    @CsvSource({"FINISHED, PASS", "FAULTED, FAIL", "STOPPED, INCOMPLETE", "PAUSED, INCOMPLETE", "RUNNING, INCOMPLETE"})
    void onlyARunThatFinishedCanPass(RunState state, Verdict verdict) {
        store("Capacity", Map.of(), state, MET);
        assertThat(write("report.html")).isEqualTo(verdict);
        assertThat(html()).contains("<strong>" + verdict + "</strong>", "not a statement of conformity");
    }

    @Test
    void aLotIsAsGoodAsItsWorstCellAndNoCriteriaIsNoPass() {
        store("Capacity", Map.of(), RunState.FINISHED, MET);
        store("Other", Map.of(), RunState.FINISHED);
        assertThat(write("report.html")).isEqualTo(Verdict.NOT_JUDGED);
        store("Capacity", Map.of(), RunState.FINISHED, MET, MISSED, MET);
        assertThat(html())
                .containsSubsequence(
                        "<strong>FAIL</strong>",
                        "1 of 3 cells failed a criterion",
                        "A1 (run 3)",
                        "capacity = 1.7 Ah (1 of 3 checks failed, first in cycle 2)",
                        ">Capacity</h2>",
                        "2, listed under Results",
                        ">Other</h2>");
    }

    @Test
    void bothFormatsSayTheSameInTheSameOrder() throws IOException {
        store(
                "Capacity",
                Map.of("cell-id", "C-17", "lot", "L9", "operator", "shift A", "notes", "As received"),
                RunState.FINISHED,
                MET);
        String hash;
        try (Store store = new SqliteStores().read(folder)) {
            hash = store.run(1).dataHash();
        }
        write("report.pdf");
        for (String text : List.of(html(), String.join("", pages("report.pdf")))) {
            assertThat(text)
                    .containsSubsequence(
                            "Verdict",
                            "PASS",
                            "skipped a step",
                            "capacity ≥ 90 %",
                            "C-17",
                            "L9",
                            "shift A",
                            "As received",
                            "Rest at 20 °C.",
                            "DP8C-0042",
                            "due 2027-03-01",
                            "The rest was cut short.",
                            "shift B",
                            hash,
                            "Approved by")
                    .doesNotContain("SIMULATED", "NaN");
        }
    }

    @Test
    void usersTextStaysTextAndOnThePage() throws IOException {
        String notes =
                "Łódź Ærø 25 °C ΔV 3 mΩ 5 µA 电\uD83D\uDD0B\u0007\n" + "x".repeat(3000) + " many words".repeat(80);
        store(
                "</title><script>",
                Map.of("cell-id", "=1+1<b>", "notes", notes, "lot", "long ".repeat(300)),
                RunState.FAULTED,
                MISSED);
        assertThat(html())
                .contains("=1+1&lt;b&gt;", "电\uD83D\uDD0B")
                .doesNotContain("<b>", "<script", "://", "src=", "url(");
        write("report.pdf");
        assertThat(String.join("", pages("report.pdf"))).contains("=1+1<b>", "Łódź Ærø 25 °C", "[U+7535][U+1F50B]");
    }

    @Test
    void aFileIsReportedWithItsHashAndIsNeverOverwritten() {
        new Product(folder).write("log.html", "time_h,volts,amps\n0,4,-2\n1,3,-2\n");
        sources.add(new Source(folder.resolve("log.html").toString(), folder, ReadOptions.NONE));
        assertThat(html())
                .contains(
                        "NOT JUDGED", "Not stated", "dba81219d67e53f021f8336adae532fef115b12d902738d8edfd6e570f8764aa");
        assertThatThrownBy(() -> write("log.html")).hasMessageContaining("the data is read from");
        assertThatThrownBy(() -> write("report.docx")).hasMessageContaining("End the name in .html or .pdf");
    }

    @Test
    void aSimulatedLotIsForecastComparedAndMarkedOnEveryPage() throws IOException {
        Product product = new Product(folder);
        product.write("life.yaml", """
                plan: Life
                cell: {chemistry: nimh, capacity: 2 Ah}
                sample: 10 s
                record: {every: 5 min}
                steps:
                  - discharge: 0.2C
                  - repeat: 120
                    steps:
                      - {method: rapid, current: 1C}
                      - rest: 30 min
                      - discharge: 1C
                      - rest: 30 min
                      - every: 40
                        steps: [{charge: 0.1C, for: 16 h}, {discharge: 0.2C}]
                  - require: capacity >= 80 %
                """);
        product.succeed("run", "life.yaml", "--simulate", 3);
        Map<String, String> forecast =
                product.succeed("forecast", 1, "--to", "95%", "--json").object();
        assertThat(forecast).containsEntry("status", "forecast").containsEntry("basis", "ageing");
        assertThat(Stream.of("last_cycle", "low", "cycles", "high")
                        .map(forecast::get)
                        .map(Integer::valueOf)
                        .toList())
                .isSorted();
        assertThat(product.succeed("lot", "1-3", "--to", "98%", "--json").out())
                .contains("\"failures\":3", "\"b10_cycles\"");
        assertThat(product.succeed("report", "1-3", "--to", "98%", "--out", "lot.pdf", "--json")
                        .object())
                .containsEntry("verdict", "pass");

        List<String> pages = pages("lot.pdf");
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains("SIMULATED DATA", "Page " + (i + 1) + " of " + pages.size());
        }
        assertThat(String.join("", pages))
                .doesNotContain("NaN")
                .containsSubsequence(
                        "Weibull plot",
                        "Capacity at the check-ups",
                        "Coulombic efficiency",
                        "DC resistance",
                        "Highest temperature",
                        "Cell SIM3",
                        "Fade and forecast",
                        "Curves by cycle",
                        "Differential capacity");
    }
}
