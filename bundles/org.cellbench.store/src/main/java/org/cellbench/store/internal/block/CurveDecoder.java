package org.cellbench.store.internal.block;

import java.util.List;
import org.cellbench.core.Sample;

/** Steps through the time, voltage, current and temperature of a block, which is all that a plot needs. */
public final class CurveDecoder {
    private final ByteSource changesColumn;
    private final ByteSource timeColumn;
    private final ReadingDecoder voltsColumn;
    private final ReadingDecoder ampsColumn;
    private final ReadingDecoder celsiusColumn;

    private int changes;
    private long micros;
    private long interval;
    private double volts = Sample.ABSENT;
    private double amps = Sample.ABSENT;
    private double celsius = Sample.ABSENT;

    public CurveDecoder(Columns block) {
        changesColumn = block.read(Column.CHANGES.index);
        timeColumn = block.read(Column.TIME.index);
        voltsColumn = new ReadingDecoder(block.read(Column.VOLTS.index));
        ampsColumn = new ReadingDecoder(block.read(Column.AMPS.index));
        celsiusColumn = new ReadingDecoder(block.read(Column.CELSIUS.index));
    }

    /** Moves to the next row. */
    public void advance() {
        changes = changesColumn.get();
        if (changed(Column.TIME)) {
            interval += timeColumn.getSigned();
        }
        micros += interval;
        volts = changed(Column.VOLTS) ? voltsColumn.read() : volts;
        amps = changed(Column.AMPS) ? ampsColumn.read() : amps;
        celsius = changed(Column.CELSIUS) ? celsiusColumn.read() : celsius;
    }

    public long micros() {
        return micros;
    }

    public void addTo(Span span) {
        span.add(micros, volts, amps, celsius);
    }

    void addTo(Slicer slicer) {
        slicer.add(micros, volts, amps, celsius);
    }

    void addTo(TotalsForecast forecast) {
        forecast.advance(interval, volts, amps);
    }

    boolean changed(Column column) {
        return (changes & column.bit) != 0;
    }

    Sample sample(double ambientCelsius, List<Double> cellVolts) {
        return new Sample(micros, volts, amps, celsius, ambientCelsius, cellVolts);
    }
}
