package org.cellbench.chemistry;

/**
 * Where a battery may be taken. Voltages are the whole battery's.
 *
 * @param endVolts where a discharge ends unless the plan says otherwise
 * @param floorVolts where a pulse or a profile ends, since a high current pulls a good cell below its end voltage
 * @param ceilingVolts the highest voltage that a supply is set to
 * @param detectionDelaySeconds for how long a charge's first voltage peak is not believed; NaN where a full cell shows no peak
 */
public record Envelope(
        double nominalVolts,
        double endVolts,
        double floorVolts,
        double ceilingVolts,
        double detectionDelaySeconds,
        Limits limits,
        Symptoms symptoms) {

    /** Whether a full cell shows itself by a voltage peak, not by reaching a set voltage. */
    public boolean peaks() {
        return !Double.isNaN(detectionDelaySeconds);
    }
}
