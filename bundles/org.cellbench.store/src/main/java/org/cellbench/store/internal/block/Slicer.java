package org.cellbench.store.internal.block;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.store.Bucket;

/** Sums up a block's rows in slices, which are the finest level of summary. */
final class Slicer {
    /** A plot of n buckets decodes about n slices at most. */
    private static final int SLICE_ROWS = 512;

    private final List<Bucket> slices = new ArrayList<>();
    private Span slice = new Span();

    void add(long micros, double volts, double amps, double celsius) {
        slice.add(micros, volts, amps, celsius);
        if (slice.rows() == SLICE_ROWS) {
            endSlice();
        }
    }

    Outline outline() {
        if (slice.rows() > 0) {
            endSlice();
        }
        return new Outline(slices);
    }

    private void endSlice() {
        slices.add(slice.toBucket());
        slice = new Span();
    }
}
