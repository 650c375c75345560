package org.cellbench.exchange.internal.read;

import java.util.OptionalDouble;
import org.cellbench.core.Dimension;
import org.cellbench.exchange.Layout;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Table;

/**
 * A column of elapsed time.
 *
 * @param spelled it holds text such as {@code 1:30:00}, not numbers
 * @param unitKnown the factor comes from the file or the user
 */
record Elapsed(Scaled scale, boolean spelled, boolean unitKnown) {
    static final Elapsed NONE = new Elapsed(Scaled.NONE, false, true);

    private static final double UNIX_MILLIS = 1e11;

    /** For a table at its first measurement. */
    static Elapsed of(Table row, Layout layout, int column) {
        if (column == Header.NONE) {
            return NONE;
        }
        OptionalDouble factor = Scaled.factor(layout.heading(column), Dimension.TIME);
        if (row.text(column).contains(":")) {
            return new Elapsed(new Scaled(column, factor.orElse(1), 0), true, factor.isPresent());
        } else if (factor.isEmpty() && row.tryNumber(column) > UNIX_MILLIS) {
            return new Elapsed(new Scaled(column, 0.001, 0), false, true);
        }
        return new Elapsed(
                Scaled.of(layout, column, Dimension.TIME, row.header().at()), false, factor.isPresent());
    }

    boolean exists() {
        return scale.exists();
    }

    Elapsed times(double factor) {
        return spelled ? this : new Elapsed(scale.times(factor), false, true);
    }

    /** In seconds. NaN where the cell is empty. */
    double read(Table row) {
        if (!spelled) {
            return scale.read(row);
        }
        String text = row.text(scale.column());
        double seconds = Durations.parse(text, unitKnown && scale.factor() >= 60 ? scale.factor() : Double.NaN);
        if (Double.isNaN(seconds) && !row.isMissing(scale.column())) {
            throw row.wrong(
                    scale.column(),
                    Double.isNaN(Durations.parse(text, 1))
                            ? "is not a duration such as 1:30:00. Correct it, or remove the row."
                            : "could be hours and minutes, or minutes and seconds. Add --unit time=h or --unit"
                                    + " time=min for its first part.");
        }
        return seconds;
    }
}
