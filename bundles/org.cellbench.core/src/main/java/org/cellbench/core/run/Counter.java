package org.cellbench.core.run;

import org.cellbench.core.Sample;

/** Integrates measured current and power by the trapezoid rule. Each end of an interval counts by its own sign. */
public final class Counter {
    private static final double HALF_HOURS_PER_MICRO = 0.5 / 3600e6;

    private double chargeAh;
    private double dischargeAh;
    private double chargeWh;
    private double dischargeWh;

    public Counter(Totals start) {
        chargeAh = start.chargeAh();
        dischargeAh = start.dischargeAh();
        chargeWh = start.chargeWh();
        dischargeWh = start.dischargeWh();
    }

    public void between(Sample earlier, Sample later) {
        double halfHours = (later.micros() - earlier.micros()) * HALF_HOURS_PER_MICRO;
        add(earlier, halfHours);
        add(later, halfHours);
    }

    /** Counts a reading as steady for a time, which is how the edge of a step is counted. */
    public void steady(Sample sample, long micros) {
        add(sample, 2 * micros * HALF_HOURS_PER_MICRO);
    }

    private void add(Sample sample, double hours) {
        double ah = sample.amps() * hours;
        if (ah > 0) {
            chargeAh += ah;
            chargeWh += ah * Math.abs(sample.volts());
        } else {
            dischargeAh -= ah;
            dischargeWh -= ah * Math.abs(sample.volts());
        }
    }

    public Totals totals() {
        return new Totals(chargeAh, dischargeAh, chargeWh, dischargeWh);
    }
}
