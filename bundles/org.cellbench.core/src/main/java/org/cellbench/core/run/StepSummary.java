package org.cellbench.core.run;

import org.cellbench.core.Sample;

/**
 * One pass through a step, or through one phase of a method. A figure that was not measured is {@link Sample#ABSENT}.
 *
 * @param count 1, 2, 3 through the run
 * @param totals within this step
 * @param ohms the DC resistance that a pulse measured
 * @param reason why it ended; empty while it runs
 */
public record StepSummary(
        int count,
        StepLabel label,
        long startMicros,
        long endMicros,
        Totals totals,
        double startVolts,
        double endVolts,
        double endAmps,
        double startCelsius,
        double maxCelsius,
        double ohms,
        String reason) {

    public double startSeconds() {
        return startMicros / Sample.MICROS_PER_SECOND;
    }

    public double seconds() {
        return (endMicros - startMicros) / Sample.MICROS_PER_SECOND;
    }
}
