package org.cellbench.text.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out each column's decimal mark from the rows at the start of a table. */
final class DecimalMarks {
    private static final int SAMPLED_ROWS = 40;

    private final DecimalMark[] marks;
    private final boolean[] proven;

    DecimalMarks(int columns) {
        marks = new DecimalMark[columns];
        proven = new boolean[columns];
        Arrays.fill(marks, DecimalMark.UNKNOWN);
    }

    void learn(DelimitedRows rows) {
        rows.preview(SAMPLED_ROWS, () -> {
            for (int column = 0; column < Math.min(rows.size(), marks.length); column++) {
                String text = proven[column] ? "" : rows.text(column);
                if (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) {
                    marks[column] = NumberText.markOf(text);
                    proven[column] = marks[column] != DecimalMark.UNKNOWN;
                }
            }
        });
        List<DecimalMark> seen = Stream.of(marks)
                .filter(mark -> mark != DecimalMark.UNKNOWN)
                .distinct()
                .toList();
        for (int column = 0; column < marks.length; column++) {
            if (!proven[column] && seen.size() == 1) {
                marks[column] = seen.get(0);
            }
            rows.mark(column, marks[column]);
        }
    }

    void force(DecimalMark mark, Rows rows) {
        Arrays.fill(marks, mark);
        Arrays.fill(proven, true);
        if (rows instanceof DelimitedRows text) {
            IntStream.range(0, marks.length).forEach(column -> text.mark(column, mark));
        }
    }

    /** NaN if the text is no number, or is ambiguous. */
    double parse(int column, String text) {
        if (isAmbiguous(column, text)) {
            return Double.NaN;
        }
        DecimalMark own = NumberText.markOf(text);
        return NumberText.parse(text, own == DecimalMark.UNKNOWN ? marks[column] : own);
    }

    /** Whether the text is {@code 1,234} with nothing to go by, or {@code 1.234} among other columns' commas. */
    boolean isAmbiguous(int column, String text) {
        boolean doubtful = marks[column] == DecimalMark.UNKNOWN
                ? text.indexOf(',') >= 0
                : marks[column] == DecimalMark.COMMA && !proven[column] && text.indexOf('.') >= 0;
        return doubtful
                && NumberText.markOf(text) == DecimalMark.UNKNOWN
                && !Double.isNaN(NumberText.parse(text, DecimalMark.POINT));
    }
}
