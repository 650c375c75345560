package org.cellbench.store.internal.block;

import java.util.function.Consumer;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.Totals;

/** Turns a run's rows into blocks, and holds them to what queries rely on: neither time nor a total ever falls. */
public final class RowEncoder {
    private final Consumer<SealedBlock> sealed;
    private final long[] nanoTotals = new long[Column.TOTALS];
    private BlockEncoder block = new BlockEncoder();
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
        raise(0, totals.chargeAh());
        raise(1, totals.dischargeAh());
        raise(2, totals.chargeWh());
        raise(3, totals.dischargeWh());
    }

    private void raise(int index, double total) {
        nanoTotals[index] = Math.max(nanoTotals[index], (long) Math.rint(total * TotalsForecast.NANOS));
    }

    public void add(Row row) {
        follow(row);
        block.add(row, nanoTotals);
        if (block.isFull()) {
            seal();
        }
    }

    /** Ends the open block, unless it is empty. */
    public void seal() {
        if (block.rows() > 0) {
            sealed.accept(block.seal());
            block = new BlockEncoder();
        }
    }

    /** The open block as it stands. Later rows do not change it. */
    public Columns tail() {
        return block.soFar();
    }
}
