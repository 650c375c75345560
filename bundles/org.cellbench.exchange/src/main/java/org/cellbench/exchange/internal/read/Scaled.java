package org.cellbench.exchange.internal.read;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.exchange.Layout;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Heading;
import org.cellbench.text.table.Table;

/** A column of numbers, with what turns them into our unit. */
record Scaled(int column, double factor, double offset) {
    static final Scaled NONE = new Scaled(Header.NONE, 1, 0);

    /** A column without a unit is taken to be in ours. A heading such as {@code mAmps} is its own unit. */
    static Scaled of(Layout layout, int column, Dimension dimension, Location header) {
        if (column == Header.NONE) {
            return NONE;
        }
        Heading heading = layout.heading(column);
        OptionalDouble factor = factor(heading, dimension);
        if (factor.isEmpty() && !heading.unit().isEmpty()) {
            throw new BadInputException(
                    header,
                    "The column `" + heading.text() + "` is in `" + heading.unit() + "`, which is not the unit of "
                            + dimension.noun() + ". Correct the heading, or give the unit as in --unit current=mA.");
        }
        return new Scaled(column, factor.orElse(1), 0);
    }

    static OptionalDouble factor(Heading heading, Dimension dimension) {
        return (heading.unit().isEmpty() ? heading.withUnit(heading.text()) : heading).factor(dimension);
    }

    /** Empty if the unit is not a temperature's. A degree sign that was lost to a code page does no harm. */
    static Optional<Scaled> temperature(int column, String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceAll("deg(rees?)?|[^a-z]", "")) {
            case "", "c", "oc", "celsius" -> Optional.of(new Scaled(column, 1, 0));
            case "f", "of", "fahrenheit" -> Optional.of(new Scaled(column, 5.0 / 9, -32 * 5.0 / 9));
            case "k", "kelvin" -> Optional.of(new Scaled(column, 1, -273.15));
            default -> Optional.empty();
        };
    }

    boolean exists() {
        return column != Header.NONE;
    }

    Scaled times(double other) {
        return new Scaled(column, factor * other, offset);
    }

    /** NaN where the cell is empty; any other text is an error. */
    double read(Table row) {
        return column == Header.NONE ? Double.NaN : convert(row.optionalNumber(column));
    }

    /** NaN for whatever is no number. */
    double tryRead(Table row) {
        return column == Header.NONE ? Double.NaN : convert(row.tryNumber(column));
    }

    /** Dividing by a thousand keeps 4200 mV at the same double as 4.2 V, which multiplying does not. */
    private double convert(double value) {
        return factor == 0.001 ? value / 1000 : value * factor + offset;
    }
}
