package org.cellbench.instrument.driver;

/**
 * The range and fineness of a port. An unknown maximum is infinite; any other unknown figure is 0.
 *
 * @param ampsStep the smallest step of the current setting
 * @param voltsResolution the smallest step of a voltage reading
 * @param voltsAccuracy how far the real voltage may be from the setting, at a few volts
 * @param readsWhenOff an output gives the cell's voltage while it is off
 */
public record Rating(
        double maxVolts,
        double maxAmps,
        double maxWatts,
        double ampsStep,
        double voltsResolution,
        double voltsAccuracy,
        boolean readsWhenOff) {

    public static final Rating UNKNOWN =
            of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Rating of(double maxVolts, double maxAmps, double maxWatts) {
        return new Rating(maxVolts, maxAmps, maxWatts, 0, 0, 0, true);
    }

    public Rating withVoltsResolution(double volts) {
        return new Rating(maxVolts, maxAmps, maxWatts, ampsStep, volts, voltsAccuracy, readsWhenOff);
    }
}
