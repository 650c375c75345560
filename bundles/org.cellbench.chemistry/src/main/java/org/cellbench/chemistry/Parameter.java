package org.cellbench.chemistry;

import java.util.List;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Quantity;

/**
 * One setting of a method. Values are text as a plan would write it, so that they can be relative to the cell.
 *
 * @param choices the words that it takes; empty for a quantity
 * @param fallback the default; empty if there is none or {@code help} says how it is derived
 * @param usual the handbook's range, outside which the checker warns
 * @param safe outside this the checker refuses
 * @param alias another name that a plan may use, or empty
 */
public record Parameter(
        String name,
        Dimension dimension,
        List<String> choices,
        String fallback,
        Bounds usual,
        Bounds safe,
        String alias,
        String help) {

    /** Two bounds, of which an empty one is open. */
    public record Bounds(String least, String most) {
        public static final Bounds OPEN = new Bounds("", "");

        public Range of(Cell cell) {
            return new Range(
                    least.isEmpty()
                            ? Double.NEGATIVE_INFINITY
                            : Quantity.parse(least).of(cell),
                    most.isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : Quantity.parse(most).of(cell));
        }

        @Override
        public String toString() {
            if (least.isEmpty() || most.isEmpty()) {
                return least.isEmpty() ? (most.isEmpty() ? "" : most + " or less") : least + " or more";
            }
            return least.equals(most) ? least : least + " to " + most;
        }
    }

    /** A quantity whose dimension is that of its default. */
    public static Parameter of(String name, String fallback, String help) {
        return optional(name, Quantity.parse(fallback).dimension(), help).byDefault(fallback);
    }

    /** A quantity with no fixed default. */
    public static Parameter optional(String name, Dimension dimension, String help) {
        return new Parameter(name, dimension, List.of(), "", Bounds.OPEN, Bounds.OPEN, "", help);
    }

    /** One of several words, the first by default. */
    public static Parameter choice(String name, String help, String... choices) {
        return new Parameter(name, Dimension.NUMBER, List.of(choices), choices[0], Bounds.OPEN, Bounds.OPEN, "", help);
    }

    public static Parameter flag(String name, String help) {
        return choice(name, help, "false", "true");
    }

    public Parameter byDefault(String value) {
        return new Parameter(name, dimension, choices, value, usual, safe, alias, help);
    }

    public Parameter usually(String least, String most) {
        return new Parameter(name, dimension, choices, fallback, new Bounds(least, most), safe, alias, help);
    }

    public Parameter within(String least, String most) {
        return new Parameter(name, dimension, choices, fallback, usual, new Bounds(least, most), alias, help);
    }

    public Parameter alsoCalled(String other) {
        return new Parameter(name, dimension, choices, fallback, usual, safe, other, help);
    }
}
