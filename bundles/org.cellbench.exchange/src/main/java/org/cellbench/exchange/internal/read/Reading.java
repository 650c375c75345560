package org.cellbench.exchange.internal.read;

/** One row of a file, in our units. It is filled anew for each row, since a file has millions. NaN is "not given". */
final class Reading {
    /** Indexes into {@link #counters}. */
    static final int CAPACITY = 0;

    static final int ENERGY = 2;

    final double[] counters = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    int line;
    int part;

    /** As the file has it. */
    double seconds;

    /** From the first row, after repairs. */
    long micros;

    double stepSeconds = Double.NaN;
    double stampNumber = Double.NaN;
    String stampText = "";
    double volts;
    double amps;
    double celsius;
    double ambientCelsius;
    double ohms;
    double cycle = Double.NaN;
    double step = Double.NaN;
    double stepCount = Double.NaN;
    String type = "";
    String state = "";
    String reason = "";

    /** The cycle's number after repairs. */
    int cycleNumber;

    /** 1 while charging, -1 while discharging, 0 at rest. */
    int direction;
}
