package org.cellbench.core;

/**
 * A number with its unit, as a user wrote it.
 *
 * @param value in the dimension's own unit, or relative to the cell as {@code basis} says
 */
public record Quantity(double value, Dimension dimension, Basis basis) {
    /** What a value is relative to. */
    public enum Basis {
        ABSOLUTE,
        /** Multiples of the rated capacity per hour. */
        C_RATE,
        /** For each cell in series. */
        PER_CELL,
        /** A fraction, which stands for that much of the rated capacity where a capacity is expected. */
        PERCENT
    }

    /**
     * Reads a quantity such as {@code 250 mA}, {@code C/20}, {@code 5 mV/cell} or {@code 2 h 20 min}.
     *
     * @throws BadInputException with the cause and the cure, but no place
     */
    public static Quantity parse(String text) {
        return QuantityScanner.whole(text);
    }

    /** Reads a quantity of one dimension that does not depend on a cell. */
    public static double parse(String text, Dimension expected) {
        Quantity quantity = parse(text);
        boolean fraction = quantity.basis == Basis.PERCENT && expected.equals(Dimension.NUMBER);
        if (!quantity.dimension.equals(expected) || (quantity.basis != Basis.ABSOLUTE && !fraction)) {
            throw new BadInputException(
                    "`" + text + "` is not " + expected.noun() + ". Write " + expected.withExample() + ".");
        }
        return quantity.value;
    }

    /** The value for the whole battery. A percentage stays a fraction. */
    public double of(Cell cell) {
        return switch (basis) {
            case ABSOLUTE, PERCENT -> value;
            case C_RATE -> cell.amps(value);
            case PER_CELL -> value * cell.series();
        };
    }
}
