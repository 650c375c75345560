package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Problems;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.internal.PluggedDataFiles;
import org.cellbench.exchange.internal.read.PlainImporter;
import org.cellbench.lab.Archive;
import org.cellbench.lab.internal.archive.LocalArchive;
import org.cellbench.report.internal.HtmlReports;
import org.cellbench.store.internal.SqliteStores;
import org.cellbench.text.table.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverviewTest {
    @TempDir
    Path folder;

    @Test
    void thePagePlotsEachQuantityFetchesNothingAndKeepsNamesAsText() throws IOException {
        Archive archive =
                new LocalArchive(new SqliteStores(), PluggedDataFiles.with(new PlainImporter()), new HtmlReports());
        Path log = Files.writeString(folder.resolve("log.csv"), """
                time_h,cycle,volts,amps,temp
                0,1,4,-2,20
                1,1,3,-2,30
                1,2,4,-1.5,20
                2,2,3,-1.5,30
                """);
        Map<String, String> facts = Map.of(Recording.CELL_ID, "=1+1<b>", "plan", "<script>");
        ReadOptions named = new ReadOptions(
                "",
                Map.of(),
                Map.of(),
                DecimalMark.UNKNOWN,
                ReadOptions.DateOrder.UNKNOWN,
                Optional.empty(),
                false,
                0,
                facts);
        archive.importFiles(List.of(log), folder.resolve("data"), named, new Problems());

        archive.overview(folder.resolve("data"), List.of(1), folder.resolve("page.html"));

        assertThat(Product.read(folder.resolve("page.html")))
                .contains("Voltage / V", "Current / A", "Temperature / °C", "Discharge capacity / Ah")
                .contains("=1+1&lt;b&gt;", "<td>75.0 %</td>")
                .doesNotContain("<b>", "<script", "http:", "https:", "NaN");
    }
}
