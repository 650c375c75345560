package org.cellbench.simulator.internal.wiring;

/**
 * Thermocouple voltages, interpolated in the ITS-90 tables of NIST Monograph 175. The drivers use the polynomials, so
 * each checks the other.
 */
public enum Thermocouple {
    K,
    J,
    T;

    /** The temperature of the terminals that the wires end on. */
    public static final double JUNCTION_CELSIUS = 23;

    private static final double[] CELSIUS = {-200, -100, -40, -20, 0, 25, 60, 100, 200, 400};
    private static final double[] K_MILLIVOLTS = {-5.891, -3.554, -1.527, -0.778, 0, 1.000, 2.436, 4.096, 8.138, 16.397
    };
    private static final double[] J_MILLIVOLTS = {-7.890, -4.633, -1.961, -0.995, 0, 1.277, 3.116, 5.269, 10.779, 21.848
    };
    private static final double[] T_MILLIVOLTS = {-5.603, -3.379, -1.475, -0.757, 0, 0.992, 2.468, 4.279, 9.288, 20.872
    };
    private static final int POINTS = 4;
    private static final int NEWTON_STEPS = 5;

    /** Against a junction at 0 degrees, from the cubic through the nearest four points. */
    public double volts(double celsius) {
        double[] table = this == K ? K_MILLIVOLTS : this == J ? J_MILLIVOLTS : T_MILLIVOLTS;
        int first = 0;
        while (first + POINTS < CELSIUS.length && celsius > CELSIUS[first + 2]) {
            first++;
        }
        double millivolts = 0;
        for (int i = first; i < first + POINTS; i++) {
            double term = table[i];
            for (int j = first; j < first + POINTS; j++) {
                term *= i == j ? 1 : (celsius - CELSIUS[j]) / (CELSIUS[i] - CELSIUS[j]);
            }
            millivolts += term;
        }
        return millivolts / 1000;
    }

    /** The inverse of {@link #volts}; infinite outside the table. */
    public double celsius(double volts) {
        if (!(volts >= volts(CELSIUS[0]) && volts <= volts(CELSIUS[CELSIUS.length - 1]))) {
            return Double.POSITIVE_INFINITY;
        }
        double celsius = JUNCTION_CELSIUS;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            celsius -= (volts(celsius) - volts) / (volts(celsius + 0.5) - volts(celsius - 0.5));
        }
        return celsius;
    }
}
