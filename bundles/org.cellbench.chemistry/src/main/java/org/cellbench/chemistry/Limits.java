package org.cellbench.chemistry;

/**
 * What the guard holds a battery to. A reading outside faults the run.
 *
 * @param volts the lower end applies while discharging
 * @param cellVolts the same for each cell of a string that has cell taps
 * @param releaseVolts for each cell: after a trip on voltage, the fault can be cleared only inside this range
 * @param chargeCelsius while charging
 * @param celsius at all times
 * @param maxChargeAh the most that one step may put in at more than C/5
 */
public record Limits(
        Range volts,
        Range cellVolts,
        Range releaseVolts,
        Range chargeCelsius,
        Range celsius,
        double maxAmps,
        double maxChargeAh) {}
