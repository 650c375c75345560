package org.cellbench.text.table;

import java.io.Closeable;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** A cursor over rows of cells, before any of them is known to be the header. */
@ConsumerType
public interface Rows extends Closeable {
    /** Moves to the next row that is not blank. */
    boolean next() throws IOException;

    /** Where the row starts, from 1. */
    int line();

    /** The cells up to the last that is not empty. */
    int size();

    /** A cell below {@link #size}, without the space around it. */
    String text(int column);

    /** A cell below {@link #size} if it is plainly a finite number, else NaN. */
    double number(int column);

    /** The sheet that the row is on. Empty in a file without sheets. */
    default String sheet() {
        return "";
    }

    /** Makes {@link #next} go on with the next sheet. Returns false in a file without sheets. */
    default boolean skipSheet() throws IOException {
        return false;
    }

    /** Whether the file ends in this row without a line end, as when it was copied while being written. */
    default boolean isUnfinished() {
        return false;
    }
}
