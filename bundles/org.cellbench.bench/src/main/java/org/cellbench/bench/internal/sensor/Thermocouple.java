package org.cellbench.bench.internal.sensor;

import java.util.List;
import java.util.OptionalDouble;

/** The ITS-90 reference functions, with the coefficients of NIST Monograph 175. */
public enum Thermocouple {
    K(0, 1372),
    J(760, 1200),
    T(0, 400);

    private static final List<Double> K_BELOW = List.of(
            0.0,
            3.9450128025E-2,
            2.3622373598E-5,
            -3.2858906784E-7,
            -4.9904828777E-9,
            -6.7509059173E-11,
            -5.7410327428E-13,
            -3.1088872894E-15,
            -1.0451609365E-17,
            -1.9889266878E-20,
            -1.6322697486E-23);
    private static final List<Double> K_ABOVE = List.of(
            -1.7600413686E-2,
            3.8921204975E-2,
            1.8558770032E-5,
            -9.9457592874E-8,
            3.1840945719E-10,
            -5.6072844889E-13,
            5.6075059059E-16,
            -3.2020720003E-19,
            9.7151147152E-23,
            -1.2104721275E-26);
    private static final List<Double> J_BELOW = List.of(
            0.0,
            5.0381187815E-2,
            3.047583693E-5,
            -8.568106572E-8,
            1.3228195295E-10,
            -1.7052958337E-13,
            2.0948090697E-16,
            -1.2538395336E-19,
            1.5631725697E-23);
    private static final List<Double> J_ABOVE =
            List.of(296.45625681, -1.4976127786, 3.1787103924E-3, -3.1847686701E-6, 1.5720819004E-9, -3.0691369056E-13);
    private static final List<Double> T_BELOW = List.of(
            0.0,
            3.8748106364E-2,
            4.4194434347E-5,
            1.1844323105E-7,
            2.0032973554E-8,
            9.0138019559E-10,
            2.2651156593E-11,
            3.6071154205E-13,
            3.8493939883E-15,
            2.8213521925E-17,
            1.4251594779E-19,
            4.8768662286E-22,
            1.079553927E-24,
            1.3945027062E-27,
            7.9795153927E-31);
    private static final List<Double> T_ABOVE = List.of(
            0.0,
            3.8748106364E-2,
            3.329222788E-5,
            2.0618243404E-7,
            -2.1882256846E-9,
            1.0996880928E-11,
            -3.0815758772E-14,
            4.547913529E-17,
            -2.7512901673E-20);

    private static final double COLDEST = -210;
    private static final double PRECISION = 1e-5;

    /** Where the function's two pieces meet. */
    private final double joint;

    private final double hottest;

    Thermocouple(double joint, double hottest) {
        this.joint = joint;
        this.hottest = hottest;
    }

    /** With the reference junction at 0 degC. */
    public double millivolts(double celsius) {
        boolean above = celsius > joint;
        List<Double> coefficients = switch (this) {
            case K -> above ? K_ABOVE : K_BELOW;
            case J -> above ? J_ABOVE : J_BELOW;
            case T -> above ? T_ABOVE : T_BELOW;
        };
        double sum = 0;
        for (int i = coefficients.size() - 1; i >= 0; i--) {
            sum = sum * celsius + coefficients.get(i);
        }
        return this == K && above ? sum + 0.1185976 * Math.exp(-1.183432E-4 * Math.pow(celsius - 126.9686, 2)) : sum;
    }

    /**
     * The temperature of the hot end; empty for a voltage that this type cannot give. The cold junction is allowed for
     * by adding voltages, not temperatures. Solving the reference function is more exact than the published inverses.
     */
    public OptionalDouble celsius(double millivolts, double junctionCelsius) {
        double total = millivolts + millivolts(junctionCelsius);
        double low = COLDEST;
        double high = hottest + 1;
        if (!(total >= millivolts(low) && total <= millivolts(high))) {
            return OptionalDouble.empty();
        }
        while (high - low > PRECISION) {
            double middle = (low + high) / 2;
            if (millivolts(middle) < total) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return OptionalDouble.of((low + high) / 2);
    }
}
