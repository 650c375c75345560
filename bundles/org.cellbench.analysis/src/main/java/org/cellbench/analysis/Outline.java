package org.cellbench.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellbench.core.Sample;

/** Thins a stretch of rows to what a plot can show, and keeps every peak and dip. */
public final class Outline {
    /** One quantity over consecutive rows. */
    public record Range(double first, double min, double max, double last) {
        static Range of(double value) {
            return new Range(value, value, value, value);
        }

        Range with(double value) {
            if (Double.isNaN(value)) {
                return this;
            }
            return Double.isNaN(first)
                    ? of(value)
                    : new Range(first, Math.min(min, value), Math.max(max, value), value);
        }

        private double earlier() {
            return first <= last ? min : max;
        }

        private double later() {
            return first <= last ? max : min;
        }
    }

    private Outline() {}

    /** Reads all of a recording's rows. The result is as for {@link Recording#outline}. */
    static List<Sample> of(Recording recording, long fromMicros, long toMicros, int slices) {
        Map<Long, Slice> found = new TreeMap<>();
        long width = (toMicros - fromMicros) / slices + 1;
        recording.rows(row -> {
            Sample sample = row.sample();
            if (sample.micros() >= fromMicros && sample.micros() <= toMicros) {
                found.compute(
                        (sample.micros() - fromMicros) / width,
                        (index, slice) -> slice == null ? Slice.of(sample) : slice.with(sample));
            }
        });
        return found.values().stream().flatMap(Slice::extremes).toList();
    }

    /** Consecutive rows. */
    public record Slice(long firstMicros, long lastMicros, Range volts, Range amps, Range celsius) {
        static Slice of(Sample sample) {
            return new Slice(
                    sample.micros(),
                    sample.micros(),
                    Range.of(sample.volts()),
                    Range.of(sample.amps()),
                    Range.of(sample.celsius()));
        }

        Slice with(Sample sample) {
            return new Slice(
                    firstMicros,
                    sample.micros(),
                    volts.with(sample.volts()),
                    amps.with(sample.amps()),
                    celsius.with(sample.celsius()));
        }

        /** Two points that hold each quantity's lowest and highest, in the order of its trend. */
        public Stream<Sample> extremes() {
            return Stream.of(
                    new Sample(firstMicros, volts.earlier(), amps.earlier(), celsius.earlier()),
                    new Sample(lastMicros, volts.later(), amps.later(), celsius.later()));
        }
    }
}
