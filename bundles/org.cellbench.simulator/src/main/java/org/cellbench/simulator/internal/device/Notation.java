package org.cellbench.simulator.internal.device;

import java.util.Locale;

/** How an instrument writes a number. */
@FunctionalInterface
public interface Notation {
    /** What SCPI instruments give for a reading beyond the range. */
    double OVERLOAD = 9.9e37;

    String write(double value);

    /** Such as 5.000. */
    static Notation fixed(int decimals) {
        return printf("%." + decimals + "f");
    }

    /** Such as +5.000000E+00. */
    static Notation exponent(int decimals) {
        return printf("%+." + decimals + "E");
    }

    static Notation printf(String format) {
        // Adding zero turns a negative zero into a plain one.
        return value -> String.format(Locale.ROOT, format, value + 0.0);
    }
}
