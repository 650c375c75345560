package org.cellbench.core.run;

/**
 * An instrument that a run used, as it identified itself.
 *
 * @param name in the bench file
 * @param role such as {@code supply}, {@code load} or {@code thermometer}
 * @param calibration the dates of its calibration in words, or empty
 */
public record InstrumentRecord(
        String name,
        String role,
        String driver,
        String address,
        String maker,
        String model,
        String serialNumber,
        String firmware,
        String calibration) {}
