package org.cellbench.store.internal.block;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Row;

/** Encodes the rows of one block as they come, so that an open block takes a few bytes a row and is never redone. */
final class BlockEncoder {
    /** A block is the least that a query unpacks. */
    private static final int MOST_ROWS = 8192;
    /** Bounds the memory of a run whose rows are wide or full of digits. */
    private static final int MOST_BYTES = 48 * 1024;

    private static final int ROWS_BETWEEN_SIZE_CHECKS = 16;

    private final ByteSink[] columns =
            Stream.generate(ByteSink::new).limit(Column.COUNT).toArray(ByteSink[]::new);
    private final ReadingEncoder volts = new ReadingEncoder(sink(Column.VOLTS));
    private final ReadingEncoder amps = new ReadingEncoder(sink(Column.AMPS));
    private final ReadingEncoder celsius = new ReadingEncoder(sink(Column.CELSIUS));
    private final ReadingEncoder ambient = new ReadingEncoder(sink(Column.AMBIENT));
    private final List<ReadingEncoder> taps = new ArrayList<>();
    private final TotalsForecast forecast;
    private final long[] errors = new long[Column.TOTALS];
    private final Slicer slicer = new Slicer();

    private List<Double> cellVolts = List.of();
    private long micros;
    private long interval;
    private int cycle;
    private int stepCount;

    BlockEncoder(int decimals) {
        forecast = new TotalsForecast(decimals);
        sink(Column.DECIMALS).put(decimals);
    }

    /** Takes the totals from {@code totals}, in units of the block's last decimal place, not from the row. */
    void add(Row row, long[] totals) {
        Sample sample = row.sample();
        int changes = time(sample.micros())
                | (volts.writeIfChanged(sample.volts()) ? Column.VOLTS.bit : 0)
                | (amps.writeIfChanged(sample.amps()) ? Column.AMPS.bit : 0)
                | (celsius.writeIfChanged(sample.celsius()) ? Column.CELSIUS.bit : 0)
                | (ambient.writeIfChanged(sample.ambientCelsius()) ? Column.AMBIENT.bit : 0)
                | cellTaps(sample.cellVolts())
                | position(row);
        forecast.advance(interval, sample.volts(), sample.amps());
        sink(Column.CHANGES).put(changes | totals(totals));
        slicer.add(micros, sample.volts(), sample.amps(), sample.celsius());
    }

    private int time(long next) {
        long change = next - micros - interval;
        interval += change;
        micros = next;
        if (change == 0) {
            return 0;
        }
        sink(Column.TIME).putSigned(change);
        return Column.TIME.bit;
    }

    private int cellTaps(List<Double> next) {
        if (next.isEmpty() ? cellVolts.isEmpty() : next.equals(cellVolts)) {
            return 0;
        }
        cellVolts = next;
        sink(Column.CELL_TAPS).putUnsigned(next.size());
        for (int i = 0; i < next.size(); i++) {
            if (i == taps.size()) {
                taps.add(new ReadingEncoder(sink(Column.CELL_TAPS)));
            }
            taps.get(i).write(next.get(i));
        }
        return Column.CELL_TAPS.bit;
    }

    private int position(Row row) {
        if (row.cycle() == cycle && row.stepCount() == stepCount) {
            return 0;
        }
        sink(Column.POSITION).putSigned((long) row.cycle() - cycle);
        sink(Column.POSITION).putSigned((long) row.stepCount() - stepCount);
        cycle = row.cycle();
        stepCount = row.stepCount();
        return Column.POSITION.bit;
    }

    private int totals(long[] totals) {
        long anyError = 0;
        for (int i = 0; i < Column.TOTALS; i++) {
            errors[i] = totals[i] - forecast.foretell(i);
            forecast.correct(i, errors[i]);
            anyError |= errors[i];
        }
        if (anyError == 0) {
            return 0;
        }
        for (int i = 0; i < Column.TOTALS; i++) {
            columns[Column.CHARGE_AH.index + i].putSigned(errors[i]);
        }
        return Column.CHARGE_AH.bit;
    }

    int rows() {
        return sink(Column.CHANGES).size();
    }

    boolean isFull() {
        return rows() >= MOST_ROWS || (rows() % ROWS_BETWEEN_SIZE_CHECKS == 0 && size() >= MOST_BYTES);
    }

    private int size() {
        int size = 0;
        for (ByteSink column : columns) {
            size += column.size();
        }
        return size;
    }

    Columns soFar() {
        return Columns.viewOf(columns);
    }

    SealedBlock seal() {
        return new SealedBlock(soFar(), slicer.outline());
    }

    private ByteSink sink(Column column) {
        return columns[column.index];
    }
}
