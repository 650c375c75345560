package org.cellbench.exchange.internal.read;

import java.util.Map;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.internal.StepTypes;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Heading;
import org.cellbench.text.table.Table;

/** A column of text that seldom changes, such as the step's type. Numbers in it may stand for words. */
final class Words {
    private static final int LONGEST = 80;

    private final int column;
    private final Map<Integer, String> codes;
    private String cell = "";
    private String word = "";
    private int direction;

    Words(Layout layout, Field field) {
        this.column = layout.columnOf(field);
        this.codes = layout.codesOf(field);
    }

    String read(Table row) {
        if (column == Header.NONE) {
            return "";
        }
        String text = row.text(column);
        if (!text.equals(cell)) {
            cell = text;
            double code = codes.isEmpty() ? Double.NaN : row.tryNumber(column);
            String next = Double.isNaN(code)
                    ? text.substring(0, Math.min(text.length(), LONGEST))
                    : codes.getOrDefault((int) code, "");
            // Another spelling of the same word starts no step.
            word = Heading.of(next).key().equals(Heading.of(word).key()) ? word : next;
            direction = word.isEmpty() ? 0 : StepTypes.direction(word);
        }
        return word;
    }

    /** The direction that the last word speaks of. */
    int direction() {
        return direction;
    }
}
