package org.cellbench.exchange.internal.read;

import org.cellbench.core.Sample;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.cellbench.exchange.internal.StepTypes;

/** A step of a file while it is being read. */
final class Segment {
    private static final double BOTH_WAYS = 0.05;
    private static final double HELD_VOLTS = 0.004;

    final long firstRow;
    final int line;
    final int cycle;
    final long startMicros;
    final int direction;
    long endMicros;
    Totals counted = Totals.ZERO;
    Totals integral = Totals.ZERO;

    /** It is many brief steps in one. */
    boolean mixed;

    private final double number;
    private final String type;
    private final double startCelsius;
    private double startVolts;
    private double startAmps;
    private double endVolts;
    private double endAmps;
    private double peakAmps;
    private double maxCelsius = Double.NaN;
    private double ohms = Double.NaN;
    private String reason = "";

    /** {@code number} is NaN where the file gives its steps none. */
    Segment(long firstRow, Reading first, double number, long startMicros) {
        this.firstRow = firstRow;
        this.line = first.line;
        this.cycle = first.cycleNumber;
        this.direction = first.direction;
        this.number = number;
        this.type = first.type.isEmpty() ? first.state : first.type;
        this.startMicros = startMicros;
        this.startVolts = first.volts;
        this.startCelsius = first.celsius;
    }

    void add(Reading reading, boolean last) {
        if (startAmps == 0 && reading.direction != 0) {
            // Some cyclers log a step's first row before its current flows.
            startAmps = reading.amps;
            startVolts = reading.volts;
        }
        peakAmps = Math.max(peakAmps, Math.abs(reading.amps));
        maxCelsius = higher(maxCelsius, reading.celsius);
        ohms = reading.ohms > 0 && Readings.isReading(reading.ohms) ? reading.ohms : ohms;
        if (last) {
            endMicros = reading.micros;
            endVolts = reading.volts;
            endAmps = reading.amps;
            reason = reading.reason;
        }
    }

    private static double higher(double known, double other) {
        return other > known || Double.isNaN(known) ? other : known;
    }

    void absorb(Segment next) {
        counted = counted.plus(next.counted);
        integral = integral.plus(next.integral);
        peakAmps = Math.max(peakAmps, next.peakAmps);
        maxCelsius = higher(maxCelsius, next.maxCelsius);
        ohms = Double.isNaN(next.ohms) ? ohms : next.ohms;
        endMicros = next.endMicros;
        endVolts = next.endVolts;
        endAmps = next.endAmps;
        reason = next.reason;
    }

    double seconds() {
        return (endMicros - startMicros) / Sample.MICROS_PER_SECOND;
    }

    double peakAmps() {
        return peakAmps;
    }

    double meanAmps() {
        return seconds() > 0 ? (integral.chargeAh() + integral.dischargeAh()) * 3600 / seconds() : peakAmps;
    }

    /** What its current shows it to be. */
    String kind(double noiseAmps) {
        double in = integral.chargeAh();
        double out = integral.dischargeAh();
        if (peakAmps <= noiseAmps) {
            return "rest";
        } else if (Math.min(in, out) > BOTH_WAYS * Math.max(in, out)) {
            return "profile";
        } else if (Math.abs(endVolts - startVolts) < HELD_VOLTS * Math.abs(endVolts)
                && endAmps * startAmps > 0
                && Math.abs(endAmps) < Math.abs(startAmps) / 2) {
            return "hold";
        }
        return (in == out ? endAmps + startAmps : in - out) > 0 ? "charge" : "discharge";
    }

    StepSummary summary(int count, double noiseAmps, boolean last) {
        return new StepSummary(
                count,
                StepTypes.label(cycle, Double.isNaN(number) ? count : (int) number, type, kind(noiseAmps)),
                startMicros,
                endMicros,
                counted,
                startVolts,
                endVolts,
                endAmps,
                startCelsius,
                maxCelsius,
                ohms,
                !reason.isEmpty() ? reason : last ? "end-of-data" : "not-recorded");
    }
}
