package org.cellbench.bench.internal.sensor;

import java.util.OptionalDouble;

/** An NTC thermistor by the Steinhart-Hart equation: 1/T = a + b ln R + c (ln R)^3, with T in kelvin. */
public record Thermistor(double a, double b, double c) {
    private static final double ZERO_CELSIUS = 273.15;
    /** Beyond these a thermistor is open or shorted. */
    private static final double COLDEST = -70;

    private static final double HOTTEST = 250;

    /** The B-value form, which is the same equation without its cubic term. */
    public static Thermistor ofBeta(double ohmsAt25, double beta) {
        return new Thermistor(1 / (ZERO_CELSIUS + 25) - Math.log(ohmsAt25) / beta, 1 / beta, 0);
    }

    public OptionalDouble celsius(double ohms) {
        double log = Math.log(ohms);
        double celsius = 1 / (a + b * log + c * log * log * log) - ZERO_CELSIUS;
        return celsius >= COLDEST && celsius <= HOTTEST ? OptionalDouble.of(celsius) : OptionalDouble.empty();
    }
}
