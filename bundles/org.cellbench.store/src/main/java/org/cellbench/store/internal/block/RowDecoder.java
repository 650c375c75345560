package org.cellbench.store.internal.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.Totals;

/** Reads the whole rows of a block, in order. */
public final class RowDecoder {
    private final CurveDecoder curve;
    private final ReadingDecoder ambientColumn;
    private final ByteSource tapsColumn;
    private final ByteSource positionColumn;
    private final ByteSource[] errorColumns = new ByteSource[Column.TOTALS];
    private final List<ReadingDecoder> taps = new ArrayList<>();
    private final TotalsForecast forecast;
    private final double unitsPerWhole;

    private double ambient = Sample.ABSENT;
    private List<Double> cellVolts = List.of();
    private int cycle;
    private int stepCount;

    public RowDecoder(Columns block) {
        int decimals = block.rows() == 0
                ? TotalsForecast.NANO_DECIMALS
                : block.read(Column.DECIMALS.index).get();
        forecast = new TotalsForecast(decimals);
        unitsPerWhole = ReadingCode.powerOfTen(decimals);
        curve = new CurveDecoder(block);
        ambientColumn = new ReadingDecoder(block.read(Column.AMBIENT.index));
        tapsColumn = block.read(Column.CELL_TAPS.index);
        positionColumn = block.read(Column.POSITION.index);
        Arrays.setAll(errorColumns, i -> block.read(Column.CHARGE_AH.index + i));
    }

    public Row next() {
        curve.advance();
        ambient = curve.changed(Column.AMBIENT) ? ambientColumn.read() : ambient;
        cellVolts = curve.changed(Column.CELL_TAPS) ? cellTaps() : cellVolts;
        if (curve.changed(Column.POSITION)) {
            cycle += (int) positionColumn.getSigned();
            stepCount += (int) positionColumn.getSigned();
        }
        curve.addTo(forecast);
        Totals totals = new Totals(total(0), total(1), total(2), total(3));
        return new Row(curve.sample(ambient, cellVolts), cycle, stepCount, totals);
    }

    private List<Double> cellTaps() {
        long count = tapsColumn.getUnsigned();
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (i == taps.size()) {
                taps.add(new ReadingDecoder(tapsColumn));
            }
            values.add(taps.get(i).read());
        }
        return List.copyOf(values);
    }

    private double total(int index) {
        forecast.foretell(index);
        long error = curve.changed(Column.CHARGE_AH) ? errorColumns[index].getSigned() : 0;
        return forecast.correct(index, error) / unitsPerWhole;
    }
}
