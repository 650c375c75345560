package org.cellbench.exchange.xlsx.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import org.cellbench.analysis.Recording;
import org.cellbench.exchange.BdfTable;
import org.cellbench.exchange.Exporter;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** A workbook of summary sheets, followed by the samples as the Battery Data Format's table. */
@Component(property = "ending=.xlsx")
public final class XlsxExporter implements Exporter {
    private static final int EXCEL_ROWS = 1_048_576;

    @Override
    public void write(Recording recording, Path file) throws IOException {
        write(recording, file, EXCEL_ROWS);
    }

    static void write(Recording recording, Path file, int mostRows) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            Workbook workbook = new Workbook(out, "Cellbench", null);
            workbook.setCompressionLevel(Deflater.BEST_SPEED);
            new Summaries(workbook, mostRows).write(recording);
            BdfTable.write(recording, new Samples(workbook, mostRows));
            workbook.finish();
        }
    }

    private static final class Samples implements BdfTable.Sink {
        private final Workbook workbook;
        private final int mostRows;
        private @Nullable Sheets sheets;
        private int typeColumn;

        Samples(Workbook workbook, int mostRows) {
            this.workbook = workbook;
            this.mostRows = mostRows;
        }

        @Override
        public void columns(List<BdfTable.Column> columns) {
            typeColumn = BdfTable.typeColumn(columns);
            sheets = new Sheets(
                    workbook,
                    "Data",
                    columns.stream().map(BdfTable.Column::label).toList(),
                    mostRows);
        }

        @Override
        public void row(double[] values, String stepType) throws IOException {
            Sheets data = Objects.requireNonNull(sheets);
            data.nextRow();
            for (int column = 0; column < values.length; column++) {
                data.number(column, values[column]);
            }
            data.text(typeColumn, stepType);
        }
    }
}
