package org.cellbench.core;

/**
 * What a channel's outputs are to do.
 *
 * @param amps the current's magnitude. In the power and resistance modes it is the current that gives {@code level} at
 *     the last measured voltage, for a load that lacks the mode
 * @param limitVolts the supply regulates at this voltage once the cell reaches it; for a load, the voltage below which
 *     it must not sink
 * @param level watts or ohms in those modes, else 0
 */
public record Setpoint(Mode mode, double amps, double limitVolts, double level) {
    public static final Setpoint OFF = new Setpoint(Mode.OFF, 0, 0, 0);

    /** Which output is on, and what it regulates. */
    public enum Mode {
        OFF,
        CHARGE,
        DISCHARGE,
        DISCHARGE_POWER,
        DISCHARGE_RESISTANCE
    }

    public Setpoint {
        if (!(amps >= 0 && level >= 0 && Double.isFinite(amps + limitVolts + level))) {
            throw new IllegalArgumentException("Not a setpoint: " + amps + " A, " + limitVolts + " V, level " + level);
        }
    }

    public static Setpoint charge(double amps, double limitVolts) {
        return new Setpoint(Mode.CHARGE, amps, limitVolts, 0);
    }

    public static Setpoint discharge(double amps, double floorVolts) {
        return new Setpoint(Mode.DISCHARGE, amps, floorVolts, 0);
    }

    public boolean isOff() {
        return mode == Mode.OFF;
    }

    public boolean charges() {
        return mode == Mode.CHARGE;
    }

    public boolean discharges() {
        return !isOff() && !charges();
    }
}
