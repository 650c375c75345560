package org.cellbench.chemistry;

/**
 * How a failed cell shows, in volts per cell.
 *
 * @param leastRestVolts a cell at rest below this is not charged; 0 where a flat cell may be
 * @param shortedVolts a cell still below this after taking 2 % of its capacity has an internal short
 * @param driedVolts a cell whose resistance would drop more than this at 1C has dried out; infinite where cells do not
 *     fail that way
 * @param fuseCelsius a cell that tripped the guard above this is never driven again in that run, as if its thermal
 *     fuse had blown
 */
public record Symptoms(double leastRestVolts, double shortedVolts, double driedVolts, double fuseCelsius) {
    /** For cells that may go on once they have cooled. */
    public Symptoms(double leastRestVolts, double shortedVolts, double driedVolts) {
        this(leastRestVolts, shortedVolts, driedVolts, Double.POSITIVE_INFINITY);
    }
}
