package org.cellbench.text.table;

import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;

/**
 * The row that names a table's columns.
 *
 * @param preamble the lines above it that are not blank
 */
public record Header(List<Heading> headings, List<String> preamble, Location at) {
    /** What {@link #find} returns for a column that the table does not have. It reads as blank in every row. */
    public static final int NONE = -1;

    /**
     * The column of the first of these names that the table has, or {@link #NONE}. Letter case, spaces and punctuation
     * do not matter, and a name may be given with or without its unit.
     */
    public int find(String... names) {
        for (String name : names) {
            String key = Heading.keyOf(name);
            int withoutUnit = NONE;
            for (int column = 0; column < headings.size(); column++) {
                if (headings.get(column).key().equals(key)) {
                    return column;
                } else if (withoutUnit == NONE && headings.get(column).name().equals(key)) {
                    withoutUnit = column;
                }
            }
            if (withoutUnit != NONE) {
                return withoutUnit;
            }
        }
        return NONE;
    }

    /** Whether the table has a column of any of these names. */
    public boolean has(String... names) {
        return find(names) != NONE;
    }

    /** As {@link #find}, but a missing column is a {@link BadInputException}. */
    public int require(String... names) {
        int column = find(names);
        if (column == NONE) {
            throw new BadInputException(at, "The table has no column `" + names[0] + "`. Add it to this header.");
        }
        return column;
    }

    public Heading heading(int column) {
        return headings.get(column);
    }

    public int size() {
        return headings.size();
    }
}
