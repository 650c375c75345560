package org.cellbench.simulator.internal.cell;

import java.util.Collections;
import java.util.List;
import org.cellbench.core.Cell;
import org.cellbench.core.Setpoint;
import org.cellbench.core.run.Totals;

/** A voltage that rises with charge, behind a resistance. */
final class LinearBattery implements Battery {
    private final Cell cell;
    private final double emptyVolts;
    private final double fullVolts;
    private final double ohms;
    private double soc = 0.5;
    private double ambient = 20;
    private Totals ledger = Totals.ZERO;

    LinearBattery(Cell cell) {
        this.cell = cell;
        boolean lithium = cell.chemistry().equals("liion");
        emptyVolts = cell.series() * (lithium ? 3.0 : 1.0);
        fullVolts = cell.series() * (lithium ? 4.2 : 1.45);
        ohms = cell.series() * 0.05 / cell.capacityAh();
    }

    @Override
    public double volts(double amps) {
        return emptyVolts + soc * (fullVolts - emptyVolts) + amps * ohms;
    }

    @Override
    public double amps(Setpoint setpoint) {
        return setpoint.charges()
                ? Math.max(0, Math.min(setpoint.amps(), (setpoint.limitVolts() - volts(0)) / ohms))
                : 0 - Math.max(0, Math.min(setpoint.amps(), volts(0) / ohms));
    }

    @Override
    public double volts(Setpoint setpoint) {
        return volts(amps(setpoint));
    }

    @Override
    public void advance(double seconds, double amps) {
        double ah = Math.abs(amps) * seconds / 3600;
        double wh = ah * volts(amps);
        ledger = ledger.plus(amps > 0 ? new Totals(ah, 0, wh, 0) : new Totals(0, ah, 0, wh));
        soc += amps * seconds / cell.coulombs();
    }

    @Override
    public void advance(double seconds, Setpoint setpoint) {
        for (double left = seconds; left > 0; left -= 1) {
            advance(Math.min(left, 1), amps(setpoint));
        }
    }

    @Override
    public double celsius() {
        return ambient;
    }

    @Override
    public List<Double> cellVolts(double amps) {
        return Collections.nCopies(cell.series(), volts(amps) / cell.series());
    }

    @Override
    public double ambientCelsius() {
        return ambient;
    }

    @Override
    public void setAmbientCelsius(double celsius) {
        ambient = celsius;
    }

    @Override
    public Totals ledger() {
        return ledger;
    }
}
