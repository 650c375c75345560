package org.cellbench.exchange.internal.bdf;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.cellbench.analysis.Recording;
import org.cellbench.exchange.BdfTable;
import org.cellbench.exchange.Exporter;
import org.osgi.service.component.annotations.Component;

/** The Battery Data Format as UTF-8 text, with every digit that reads back as the same number. */
@Component(property = {"ending=.bdf.csv", "ending=.csv", "ending=.bdf", "ending=.bdf.gz", "ending=.csv.gz"})
public final class BdfCsvExporter implements Exporter {
    private static final int CHUNK = 1 << 16;

    @Override
    public void write(Recording recording, Path file) throws IOException {
        boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try (OutputStream raw = Files.newOutputStream(file);
                OutputStream out = packed ? new GZIPOutputStream(raw, CHUNK) : raw) {
            Lines lines = new Lines(out);
            BdfTable.write(recording, lines);
            lines.flush();
        }
    }

    private static final class Lines implements BdfTable.Sink {
        private static final long MILLION = 1_000_000;
        private static final double LARGEST_FIXED = 9e9;

        private final OutputStream out;
        private final StringBuilder text = new StringBuilder();
        private int typeColumn;
        private String type = "";
        private String typeCell = "";

        Lines(OutputStream out) {
            this.out = out;
        }

        @Override
        public void columns(List<BdfTable.Column> columns) {
            typeColumn = BdfTable.typeColumn(columns);
            text.append(columns.stream().map(BdfTable.Column::label).collect(Collectors.joining(",", "", "\n")));
        }

        @Override
        public void row(double[] values, String stepType) throws IOException {
            if (!stepType.equals(type)) {
                type = stepType;
                typeCell = cell(stepType);
            }
            for (int column = 0; column < values.length; column++) {
                if (column == typeColumn) {
                    text.append(typeCell);
                } else if (!Double.isNaN(values[column])) {
                    append(values[column]);
                }
                text.append(column + 1 < values.length ? ',' : '\n');
            }
            if (text.length() > CHUNK) {
                flush();
            }
        }

        /** A type starts with our own word for its kind, so no spreadsheet takes it for a formula. */
        private static String cell(String type) {
            String oneLine = type.replaceAll("\\p{Cc}", " ");
            return oneLine.matches("[^,;\"]*") ? oneLine : '"' + oneLine.replace("\"", "\"\"") + '"';
        }

        /** Readings and times have six decimals at most, and are written without an exponent. */
        private void append(double value) {
            long millionths = Math.round(Math.abs(value) * MILLION);
            if (Math.abs(value) > LARGEST_FIXED || millionths / (double) MILLION != Math.abs(value)) {
                text.append(NumberOutput.toString(value, true));
                return;
            }
            text.append(value < 0 ? "-" : "").append(millionths / MILLION);
            long fraction = millionths % MILLION;
            text.append(fraction == 0 ? "" : ".");
            for (long place = MILLION / 10; fraction > 0; place /= 10) {
                text.append(fraction / place);
                fraction %= place;
            }
        }

        void flush() throws IOException {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        }
    }
}
