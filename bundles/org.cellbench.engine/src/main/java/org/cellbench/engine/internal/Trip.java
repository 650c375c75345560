package org.cellbench.engine.internal;

/**
 * Why a run faults.
 *
 * @param reason a short word, which is public
 * @param message the cause and what to do
 */
public record Trip(String reason, String message) {
    static final String MAX_VOLTAGE = "max-voltage";
    static final String MAX_TEMPERATURE = "max-temperature";
    static final String MIN_VOLTAGE = "min-voltage";
}
