package org.cellbench.exchange.xlsx.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.text.table.Rows;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of every sheet in turn. A number that is shown as a date or a duration comes as that text. */
final class XlsxRows implements Rows {
    /** Summary sheets may have a time, a voltage and a current too, so the sheets of records are looked at first. */
    private static final Pattern RECORDS = Pattern.compile("(?i)(record|detail_|channel[_-]|data).*");

    private static final double DAY = 86400;
    private static final double LAST_DAY = 2_958_465;

    private enum Shown {
        NUMBER,
        DATE,
        DURATION
    }

    private final ReadableWorkbook workbook;
    private final Iterator<Sheet> sheets;
    private final Map<Integer, Shown> shownByFormat = new HashMap<>();
    private Stream<Row> open = Stream.empty();
    private Iterator<Row> rows = Collections.emptyIterator();
    private @Nullable Row row;
    private String sheet = "";
    private int size;

    XlsxRows(ReadableWorkbook workbook) {
        this.workbook = workbook;
        this.sheets = workbook.getSheets()
                .sorted(Comparator.comparing(
                        each -> !RECORDS.matcher(each.getName()).matches()))
                .iterator();
    }

    @Override
    public boolean next() throws IOException {
        try {
            do {
                while (!rows.hasNext()) {
                    if (!nextSheet()) {
                        return false;
                    }
                }
                row = rows.next();
                size = row.getCellCount();
                while (size > 0 && text(size - 1).isEmpty()) {
                    size--;
                }
            } while (size == 0);
            return true;
        } catch (RuntimeException e) {
            throw new IOException("the sheet `" + sheet + "` is damaged", e);
        }
    }

    private boolean nextSheet() throws IOException {
        skipSheet();
        if (!sheets.hasNext()) {
            return false;
        }
        Sheet next = sheets.next();
        sheet = next.getName();
        open = next.openStream();
        rows = open.iterator();
        return true;
    }

    @Override
    public boolean skipSheet() {
        open.close();
        rows = Collections.emptyIterator();
        return true;
    }

    @Override
    public String text(int column) {
        Cell cell = Objects.requireNonNull(row).getCell(column);
        if (cell == null || cell.getRawValue() == null) {
            return "";
        }
        Shown shown = shown(cell);
        double days = shown == Shown.NUMBER ? Double.NaN : stored(cell);
        if (!(days >= 0 && days < LAST_DAY)) {
            return cell.getType() == CellType.STRING
                    ? cell.getText().strip()
                    : cell.getRawValue().strip();
        }
        long millis = Math.round(days * DAY * 1000);
        if (shown == Shown.DURATION) {
            return String.format(
                    Locale.ROOT, "%d:%02d:%06.3f", millis / 3_600_000, millis / 60_000 % 60, millis % 60_000 / 1000.0);
        }
        LocalDateTime origin =
                workbook.isDate1904() ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
        LocalDateTime moment = origin.plus(Duration.ofMillis(millis));
        boolean bareDate = days == Math.rint(days) && !formatOf(cell).contains("h");
        return bareDate ? moment.toLocalDate().toString() : moment.toString();
    }

    @Override
    public double number(int column) {
        Cell cell = Objects.requireNonNull(row).getCell(column);
        return cell == null || shown(cell) != Shown.NUMBER ? Double.NaN : stored(cell);
    }

    /** A formula's cell holds the value that it had when the workbook was saved. */
    private static double stored(Cell cell) {
        double value = cell.getValue() instanceof BigDecimal ? Double.parseDouble(cell.getRawValue()) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private Shown shown(Cell cell) {
        return cell.getDataFormatId() == null
                ? Shown.NUMBER
                : shownByFormat.computeIfAbsent(cell.getDataFormatId(), id -> {
                    String format = formatOf(cell);
                    return format.contains("y") || format.contains("d")
                            ? Shown.DATE
                            : format.contains(":") ? Shown.DURATION : Shown.NUMBER;
                });
    }

    /** Without its literal text, its colours and its locale. */
    private static String formatOf(Cell cell) {
        return Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\\\\[a-z]|\\[[^]]{3,}]", "");
    }

    @Override
    public int line() {
        return row == null ? 0 : row.getRowNum();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String sheet() {
        return sheet;
    }

    @Override
    public void close() throws IOException {
        open.close();
        workbook.close();
    }
}
