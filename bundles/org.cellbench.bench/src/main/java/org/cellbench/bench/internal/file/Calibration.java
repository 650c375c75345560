package org.cellbench.bench.internal.file;

import org.cellbench.bench.internal.sensor.Correction;

/**
 * A channel's corrections. Currents are corrected as magnitudes.
 *
 * @param dates in words, or empty
 */
public record Calibration(
        String dates, Correction volts, Correction chargeAmps, Correction dischargeAmps, Correction celsius) {
    public static final Calibration NONE =
            new Calibration("", Correction.NONE, Correction.NONE, Correction.NONE, Correction.NONE);
}
