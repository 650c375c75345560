package org.cellbench.exchange.xlsx.internal;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams one table into a workbook, going on in a further sheet whenever one is full. */
final class Sheets {
    private static final int ROWS_A_FLUSH = 1000;
    private static final int LONGEST_TEXT = 32_767;
    private static final int NARROWEST = 11;
    private static final int WIDE = 70;
    private static final Set<String> WIDE_COLUMNS = Set.of("Value", "Message");

    private final Workbook workbook;
    private final String name;
    private final List<String> titles;
    private final int mostRows;
    private Worksheet sheet;
    private int sheets;
    private int row;

    /** {@code mostRows} counts the header. */
    Sheets(Workbook workbook, String name, List<String> titles, int mostRows) {
        this.workbook = workbook;
        this.name = name;
        this.titles = titles;
        this.mostRows = mostRows;
        this.sheet = newSheet();
    }

    private Worksheet newSheet() {
        Worksheet fresh = workbook.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        for (int column = 0; column < titles.size(); column++) {
            String title = titles.get(column);
            fresh.width(
                    column,
                    WIDE_COLUMNS.contains(title)
                            ? WIDE
                            : Math.max(title.equals("Item") ? 2 * NARROWEST : NARROWEST, title.length() + 3));
            fresh.inlineString(0, column, title);
            fresh.style(0, column).bold().fillColor("E8ECF0").set();
        }
        fresh.freezePane(0, 1);
        row = 0;
        return fresh;
    }

    void nextRow() throws IOException {
        if (row + 1 == mostRows) {
            sheet.finish();
            sheet = newSheet();
        } else if (row % ROWS_A_FLUSH == ROWS_A_FLUSH - 1) {
            sheet.flush();
        }
        row++;
    }

    /** NaN leaves the cell empty. */
    void number(int column, double value) {
        if (Double.isFinite(value)) {
            sheet.value(row, column, value);
        }
    }

    /** A cell of the type "string" is never taken for a formula, whatever it starts with. */
    void text(int column, String text) {
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
    }

    void add(Object... cells) throws IOException {
        nextRow();
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] instanceof Number number) {
                number(column, number.doubleValue());
            } else {
                text(column, cells[column] instanceof Boolean yes ? (yes ? "yes" : "no") : cells[column].toString());
            }
        }
    }

    void finish() throws IOException {
        sheet.finish();
    }
}
