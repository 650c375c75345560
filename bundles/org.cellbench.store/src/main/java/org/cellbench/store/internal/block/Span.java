package org.cellbench.store.internal.block;

import org.cellbench.core.Sample;
import org.cellbench.store.Bucket;

/** Sums up consecutive rows, or summaries of them, into a {@link Bucket}. */
public final class Span {
    private final Extremes volts = new Extremes();
    private final Extremes amps = new Extremes();
    private final Extremes celsius = new Extremes();
    private long rows;
    private long firstMicros;
    private long lastMicros;

    void add(long micros, double nextVolts, double nextAmps, double nextCelsius) {
        if (rows++ == 0) {
            begin(micros, nextVolts, nextAmps, nextCelsius);
        }
        lastMicros = micros;
        volts.add(nextVolts, nextVolts, nextVolts);
        amps.add(nextAmps, nextAmps, nextAmps);
        celsius.add(nextCelsius, nextCelsius, nextCelsius);
    }

    public void add(Bucket next) {
        if (rows == 0) {
            begin(
                    next.firstMicros(),
                    next.volts().first(),
                    next.amps().first(),
                    next.celsius().first());
        }
        rows += next.rows();
        lastMicros = next.lastMicros();
        volts.add(next.volts());
        amps.add(next.amps());
        celsius.add(next.celsius());
    }

    private void begin(long micros, double firstVolts, double firstAmps, double firstCelsius) {
        firstMicros = micros;
        volts.first = firstVolts;
        amps.first = firstAmps;
        celsius.first = firstCelsius;
    }

    long rows() {
        return rows;
    }

    public Bucket toBucket() {
        return new Bucket(rows, firstMicros, lastMicros, volts.toRange(), amps.toRange(), celsius.toRange());
    }

    private static final class Extremes {
        private double first;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;
        private double last;

        void add(Bucket.Range range) {
            add(range.min(), range.max(), range.last());
        }

        /** An absent value is neither below nor above, and so is passed over. */
        void add(double low, double high, double latest) {
            if (low < min) {
                min = low;
            }
            if (high > max) {
                max = high;
            }
            last = latest;
        }

        Bucket.Range toRange() {
            return min > max
                    ? new Bucket.Range(first, Sample.ABSENT, Sample.ABSENT, last)
                    : new Bucket.Range(first, min, max, last);
        }
    }
}
