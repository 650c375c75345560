package org.cellbench.store.internal.block;

import java.util.Arrays;
import java.util.function.Consumer;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.Totals;

/** Turns a run's rows into blocks, and holds them to what queries rely on: neither time nor a total ever falls. */
public final class RowEncoder {
    /** A thin-film cell holds some nAh, so totals start in fAh and fWh, and lose places only as they grow. */
    private static final int MOST_DECIMALS = 15;

    private static final int DECIMALS_A_STEP = 3;
    private static final double UNITS_TO_COARSEN = 1e12;

    private final Consumer<SealedBlock> sealed;
    private final long[] units = new long[Column.TOTALS];
    private int decimals = MOST_DECIMALS;
    private BlockEncoder block = new BlockEncoder(decimals);
    private long micros = Long.MIN_VALUE;

    public RowEncoder(Consumer<SealedBlock> sealed) {
        this.sealed = sealed;
    }

    /** Takes note of a row that is already stored, to go on after it. */
    public void follow(Row row) {
        Totals totals = row.totals();
        if (row.sample().micros() < micros) {
            throw new IllegalArgumentException(
                    "A run's time fell from " + micros + " to " + row.sample().micros() + " microseconds");
        }
        if (!Double.isFinite(totals.chargeAh() + totals.dischargeAh() + totals.chargeWh() + totals.dischargeWh())) {
            throw new IllegalArgumentException("A total is not finite: " + totals);
        }
        micros = row.sample().micros();
        double largest = Math.max(
                Math.max(totals.chargeAh(), totals.dischargeAh()), Math.max(totals.chargeWh(), totals.dischargeWh()));
        while (decimals > TotalsForecast.NANO_DECIMALS && inUnits(largest) >= UNITS_TO_COARSEN) {
            coarsen();
        }
        raise(0, totals.chargeAh());
        raise(1, totals.dischargeAh());
        raise(2, totals.chargeWh());
        raise(3, totals.dischargeWh());
    }

    /** A block has one unit. Rounding up keeps a total that stands still from falling. */
    private void coarsen() {
        seal();
        decimals -= DECIMALS_A_STEP;
        block = new BlockEncoder(decimals);
        Arrays.setAll(units, i -> (long) Math.ceil(units[i] / ReadingCode.powerOfTen(DECIMALS_A_STEP)));
    }

    private void raise(int index, double total) {
        units[index] = Math.max(units[index], (long) inUnits(total));
    }

    private double inUnits(double total) {
        return Math.rint(total * ReadingCode.powerOfTen(decimals));
    }

    public void add(Row row) {
        follow(row);
        block.add(row, units);
        if (block.isFull()) {
            seal();
        }
    }

    /** Ends the open block, unless it is empty. */
    public void seal() {
        if (block.rows() > 0) {
            sealed.accept(block.seal());
            block = new BlockEncoder(decimals);
        }
    }

    /** The open block as it stands. Later rows do not change it. */
    public Columns tail() {
        return block.rows() == 0 ? Columns.EMPTY : block.soFar();
    }
}
