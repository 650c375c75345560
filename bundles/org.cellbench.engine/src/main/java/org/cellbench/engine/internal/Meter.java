package org.cellbench.engine.internal;

import java.util.Optional;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Counter;
import org.cellbench.core.run.Recorder;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.StepLabel;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.cellbench.engine.program.Activity;
import org.jspecify.annotations.Nullable;

/** Counts charge at every sample, sums up each step, and picks the samples that are kept. */
final class Meter {
    private final Recorder recorder;

    private Counter counter = new Counter(Totals.ZERO);
    private Totals totals = Totals.ZERO;
    private @Nullable Sample last;
    private @Nullable Sample kept;
    /** Since when the next sample's current has flowed; negative if it simply follows the last sample. */
    private long edgeMicros = -1;

    private int count;
    private @Nullable StepLabel label;
    private long startMicros;
    private long endMicros;
    private Totals totalsAtStart = Totals.ZERO;
    private double startVolts = Double.NaN;
    private double startCelsius = Double.NaN;
    private double maxCelsius = Double.NaN;
    private double ohms = Double.NaN;

    Meter(Recorder recorder) {
        this.recorder = recorder;
    }

    void take(Sample sample, Activity.Sampling sampling) {
        boolean first = edgeMicros >= 0;
        if (first) {
            counter.steady(sample, Math.max(0, sample.micros() - edgeMicros));
        } else if (last != null) {
            counter.between(last, sample);
        }
        edgeMicros = -1;
        totals = counter.totals();
        last = sample;
        endMicros = sample.micros();
        if (Double.isNaN(startVolts)) {
            startVolts = sample.volts();
            startCelsius = sample.celsius();
            maxCelsius = sample.celsius();
        }
        maxCelsius = sample.celsius() > maxCelsius ? sample.celsius() : maxCelsius;
        if (first || kept == null || differs(sample, kept, sampling)) {
            keepLast();
        }
    }

    /** A reading from before the first step, which belongs to no step. */
    void takeAtRest(Sample sample) {
        last = sample;
        kept = sample;
    }

    private static boolean differs(Sample sample, Sample kept, Activity.Sampling sampling) {
        // Half a period early, so that real-time jitter does not push every row a whole sample late.
        return sample.micros() - kept.micros()
                        >= (sampling.keepSeconds() - sampling.periodSeconds() / 2) * Sample.MICROS_PER_SECOND
                || Math.abs(sample.volts() - kept.volts()) >= sampling.keepVolts() - 1e-12
                || Math.abs(sample.amps() - kept.amps()) >= sampling.keepAmps() - 1e-12
                || Math.abs(sample.celsius() - kept.celsius()) >= sampling.keepCelsius() - 1e-12;
    }

    @SuppressWarnings("ReferenceEquality") // Two readings may be equal and still both count.
    void keepLast() {
        if (label != null && last != null && last != kept) {
            recorder.row(new Row(last, label.cycle(), count, totals));
            kept = last;
        }
    }

    /** The last sample's current flowed until one time, and the next one's flows from the other. */
    void switched(long oldEndedMicros, long newBeganMicros) {
        if (last != null && edgeMicros < 0) {
            counter.steady(last, Math.max(0, oldEndedMicros - last.micros()));
            totals = counter.totals();
        }
        endMicros = Math.max(endMicros, oldEndedMicros);
        edgeMicros = newBeganMicros;
    }

    void open(StepLabel opened, long micros) {
        label = opened;
        count++;
        startMicros = micros;
        endMicros = micros;
        totalsAtStart = totals;
        startVolts = Double.NaN;
        startCelsius = Double.NaN;
        maxCelsius = Double.NaN;
        ohms = Double.NaN;
    }

    void close(String reason) {
        keepLast();
        summary(reason).ifPresent(recorder::step);
        label = null;
    }

    void measured(double resistance) {
        ohms = resistance;
    }

    Optional<StepSummary> summary(String reason) {
        if (label == null || last == null) {
            return Optional.empty();
        }
        boolean sampled = !Double.isNaN(startVolts);
        return Optional.of(new StepSummary(
                count,
                label,
                startMicros,
                endMicros,
                totals.minus(totalsAtStart),
                startVolts,
                sampled ? last.volts() : Double.NaN,
                sampled ? last.amps() : Double.NaN,
                startCelsius,
                maxCelsius,
                ohms,
                reason));
    }

    boolean isOpen() {
        return label != null;
    }

    Totals totals() {
        return totals;
    }

    @Nullable
    Sample last() {
        return last;
    }

    void save(Memo memo) {
        memo.put("totals", totals).put("count", count).put("edge", edgeMicros);
        if (last != null) {
            memo.put("last.micros", last.micros()).putNumbers("last", last.volts(), last.amps(), last.celsius());
        }
        if (label != null) {
            memo.put("row.cycle", label.cycle())
                    .put("row.step", label.step())
                    .put("row.kind", label.kind())
                    .put("row.phase", label.phase())
                    .put("row.check-up", label.checkUp())
                    .put("row.start", startMicros)
                    .put("row.end", endMicros)
                    .put("row.totals", totalsAtStart)
                    .putNumbers("row", startVolts, startCelsius, maxCelsius);
        }
    }

    void restore(Memo memo) {
        totals = memo.totals("totals");
        counter = new Counter(totals);
        count = (int) memo.count("count");
        if (memo.has("last")) {
            double[] readings = memo.numbers("last");
            takeAtRest(new Sample(memo.count("last.micros"), readings[0], readings[1], readings[2]));
            edgeMicros = memo.count("edge");
        }
        if (memo.has("row")) {
            label = new StepLabel(
                    (int) memo.count("row.cycle"),
                    (int) memo.count("row.step"),
                    memo.text("row.kind"),
                    memo.text("row.phase"),
                    memo.flag("row.check-up"));
            startMicros = memo.count("row.start");
            endMicros = memo.count("row.end");
            totalsAtStart = memo.totals("row.totals");
            double[] figures = memo.numbers("row");
            startVolts = figures[0];
            startCelsius = figures[1];
            maxCelsius = figures[2];
        }
    }
}
