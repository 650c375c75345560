package org.cellbench.engine.internal;

import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.engine.program.Activity;
import org.cellbench.engine.program.Program;
import org.jspecify.annotations.Nullable;

/** Turns a drive into a setpoint, regulating in software what instruments may not do by themselves. */
final class Regulator {
    /** A smaller change is not worth a command. */
    private static final double DEADBAND = 0.001;
    /** How far a cell must be on the wrong side of a held voltage before the other output takes over. */
    private static final double HOLD_BAND_VOLTS = 0.02;

    private final Cell cell;
    private final double ceilingVolts;
    private final double floorVolts;
    /** Higher than a real cell's resistance, so that a held voltage is approached without swinging. */
    private final double assumedOhms;

    Regulator(Program program, Activity.Bounds bounds, double supplyToleranceVolts) {
        cell = program.cell();
        ceilingVolts = bounds.ceilingVolts() - supplyToleranceVolts;
        floorVolts = Math.max(0, bounds.limits().volts().least());
        assumedOhms = 0.1 * program.envelope().nominalVolts() / cell.capacityAh();
    }

    /** Null if the drive's formulas give no usable number. */
    @Nullable
    Setpoint setpoint(Drive drive, double[] values, Sample sample, Setpoint active) {
        double level = drive.level().value(values);
        double limit = drive.limit().value(values);
        boolean signed = drive.kind() == Drive.Kind.SIGNED_CURRENT || drive.kind() == Drive.Kind.SIGNED_POWER;
        if (!Double.isFinite(level + limit) || (level < 0 && !signed) || limit < 0) {
            return null;
        }
        // A cell that has collapsed must not be asked for an endless current.
        double volts = Math.max(sample.volts(), Math.max(floorVolts, 0.1));
        return switch (drive.kind()) {
            case OFF -> Setpoint.OFF;
            case CHARGE -> charge(level, limit);
            case CHARGE_POWER -> charge(level / volts, limit);
            case DISCHARGE -> discharge(Setpoint.Mode.DISCHARGE, level, 0);
            case DISCHARGE_POWER -> discharge(Setpoint.Mode.DISCHARGE_POWER, level / volts, level);
            case DISCHARGE_RESISTANCE ->
                discharge(Setpoint.Mode.DISCHARGE_RESISTANCE, volts / Math.max(level, 1e-9), level);
            case SIGNED_CURRENT -> level > 0 ? charge(level, limit) : discharge(Setpoint.Mode.DISCHARGE, -level, 0);
            case SIGNED_POWER ->
                level > 0
                        ? charge(level / volts, limit)
                        : discharge(Setpoint.Mode.DISCHARGE_POWER, -level / volts, -level);
            case HOLD -> hold(level, limit, sample, active);
        };
    }

    /** Whether a setpoint is close enough to the one in force to leave that alone. */
    static boolean isNear(Setpoint wanted, Setpoint active) {
        return wanted.mode() == active.mode()
                && wanted.level() == active.level()
                && Math.abs(wanted.amps() - active.amps()) <= DEADBAND * active.amps()
                && Math.abs(wanted.limitVolts() - active.limitVolts()) <= DEADBAND / 2 * active.limitVolts();
    }

    private Setpoint charge(double amps, double limitVolts) {
        return amps > 0 ? Setpoint.charge(amps, Math.min(limitVolts, ceilingVolts)) : Setpoint.OFF;
    }

    private Setpoint discharge(Setpoint.Mode mode, double amps, double level) {
        return amps > 0 ? new Setpoint(mode, amps, floorVolts, level) : Setpoint.OFF;
    }

    /** The supply holds a voltage from below by itself. From above, the load's current follows the error. */
    private Setpoint hold(double volts, double limitAmps, Sample sample, Setpoint active) {
        double error = sample.volts() - volts;
        double band = HOLD_BAND_VOLTS * cell.series();
        double least = 1e-4 * limitAmps;
        boolean sinks = active.discharges()
                ? error > -band || (active.amps() > least && error > -5 * band)
                : error > band && sample.amps() < 0.01 * limitAmps;
        if (!sinks) {
            return charge(limitAmps, volts);
        }
        double amps = (active.discharges() ? active.amps() : 0) + error / assumedOhms;
        return discharge(Setpoint.Mode.DISCHARGE, Math.max(least, Math.min(limitAmps, amps)), 0);
    }
}
