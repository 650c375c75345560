package org.cellbench.simulator.internal.cell;

import org.cellbench.core.run.Totals;

/** Counts the charge and energy that pass a battery's terminals. */
final class Ledger {
    private static final double HOUR = 3600;

    private double coulombsIn;
    private double coulombsOut;
    private double joulesIn;
    private double joulesOut;

    void add(double seconds, double amps, double volts) {
        double coulombs = Math.abs(amps) * seconds;
        if (amps > 0) {
            coulombsIn += coulombs;
            joulesIn += coulombs * Math.abs(volts);
        } else {
            coulombsOut += coulombs;
            joulesOut += coulombs * Math.abs(volts);
        }
    }

    Totals totals() {
        return new Totals(coulombsIn / HOUR, coulombsOut / HOUR, joulesIn / HOUR, joulesOut / HOUR);
    }
}
