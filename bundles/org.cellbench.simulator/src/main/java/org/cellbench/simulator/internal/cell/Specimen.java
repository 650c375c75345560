package org.cellbench.simulator.internal.cell;

import java.util.SplittableRandom;

/** How one cell differs from the nominal one, as factors. */
record Specimen(double capacity, double resistance, double ageing) {
    static final Specimen NOMINAL = new Specimen(1, 1, 1);

    /** A cell of a graded lot: most are near the middle, and none is beyond the grade's limits. */
    static Specimen draw(SplittableRandom random) {
        return new Specimen(factor(random, 0.01), factor(random, 0.02), factor(random, 0.15));
    }

    Specimen weakerBy(double fraction) {
        return new Specimen(capacity * (1 - fraction), resistance, ageing);
    }

    private static double factor(SplittableRandom random, double most) {
        return 1 + most * (random.doubles(2).sum() - 1);
    }
}
