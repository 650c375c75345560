package org.cellbench.exchange.xlsx.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Problems;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.TableFormat;
import org.cellbench.exchange.internal.bdf.BdfImporter;
import org.cellbench.exchange.internal.read.DataFile;
import org.cellbench.exchange.internal.read.FileRecording;
import org.cellbench.exchange.internal.read.PlainImporter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxTest {
    @TempDir
    Path folder;

    private static Recording read(Path file, Optional<TableFormat> format) {
        List<Importer> importers = List.of(new BdfImporter(), new PlainImporter());
        return FileRecording.read(new DataFile(file, format, importers, ReadOptions.NONE), new Problems());
    }

    @Test
    void samplesBeyondTheRowLimitGoOnInFurtherSheetsAndReadBackAsOne() throws IOException {
        String rows = IntStream.range(0, 2500)
                .mapToObj(t -> t + ",3.7," + (t < 1500 ? 1 : -1))
                .collect(Collectors.joining("\n"));
        Recording source =
                read(Files.writeString(folder.resolve("a.csv"), "time_s,volts,amps\n" + rows), Optional.empty());
        Path book = folder.resolve("a.xlsx");

        XlsxExporter.write(source, book, 1201);

        try (ReadableWorkbook written = new ReadableWorkbook(book.toFile())) {
            assertThat(written.getSheets().map(Sheet::getName))
                    .containsExactly("Test", "Cycles", "Steps", "Events", "Data", "Data 2", "Data 3");
            assertThat(written.findSheet("Data 2").orElseThrow().read()).hasSize(1201);
        }
        Recording again = read(book, Optional.of(new XlsxFormat()));
        assertThat(again.samples()).isEqualTo(2500);
        assertThat(again.steps()).hasSize(2);
        assertThat(Cycles.of(again).get(0).totals().dischargeAh()).isCloseTo(999.5 / 3600, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-mm-dd hh:mm:ss", "[h]:mm:ss"})
    void cellsThatShowDatesOrDurationsAreReadAsSuch(String format) throws IOException {
        Path book = folder.resolve("log.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "Test", null)) {
            workbook.newWorksheet("Notes").value(0, 0, "Nothing here");
            Worksheet sheet = workbook.newWorksheet("Log");
            sheet.value(0, 0, "Cell 7");
            List<String> titles = List.of("Time", "Voltage (V)", "Current (mA)");
            IntStream.range(0, 3).forEach(column -> sheet.value(2, column, titles.get(column)));
            for (int row = 0; row < 3; row++) {
                sheet.value(3 + row, 0, (format.startsWith("y") ? 45_000 : 0) + row * 0.75);
                sheet.style(3 + row, 0).format(format).set();
                sheet.value(3 + row, 1, "3,7");
                sheet.value(3 + row, 2, 100);
            }
        }
        assertThat(Cycles.of(read(book, Optional.of(new XlsxFormat())))
                        .get(0)
                        .totals()
                        .chargeWh())
                .isCloseTo(3.6 * 3.7, within(1e-9));
    }
}
