package org.cellbench.core.run;

/** Charge and energy that went in and came out. All four are magnitudes. */
public record Totals(double chargeAh, double dischargeAh, double chargeWh, double dischargeWh) {
    public static final Totals ZERO = new Totals(0, 0, 0, 0);

    public Totals plus(Totals other) {
        return new Totals(
                chargeAh + other.chargeAh,
                dischargeAh + other.dischargeAh,
                chargeWh + other.chargeWh,
                dischargeWh + other.dischargeWh);
    }

    public Totals minus(Totals other) {
        return new Totals(
                chargeAh - other.chargeAh,
                dischargeAh - other.dischargeAh,
                chargeWh - other.chargeWh,
                dischargeWh - other.dischargeWh);
    }
}
