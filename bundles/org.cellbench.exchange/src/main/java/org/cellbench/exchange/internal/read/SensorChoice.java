package org.cellbench.exchange.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Layout;
import org.cellbench.text.table.Table;

/** Picks the first of a file's temperature columns that has a sensor behind it. */
final class SensorChoice {
    /** An empty input reads -9999, or about -2500, or as an overload. */
    private static final double COLDEST = -150;

    private static final double HOTTEST = 1400;

    private final Table table;
    private final List<Scaled> candidates = new ArrayList<>();
    private int best = Integer.MAX_VALUE;
    private boolean anyNumber;

    /** For a table at its first measurement. */
    SensorChoice(Table table, Layout layout, Field field) {
        this.table = table;
        for (int column : layout.candidates(field)) {
            boolean unitFollows = column + 1 < table.header().size()
                    && layout.heading(column + 1).key().equals("units");
            Scaled.temperature(
                            column,
                            unitFollows
                                    ? table.text(column + 1)
                                    : layout.heading(column).unit())
                    .ifPresent(candidates::add);
        }
    }

    static boolean isPlausible(double celsius) {
        return celsius > COLDEST && celsius < HOTTEST;
    }

    void look() {
        for (int i = 0; i < Math.min(best, candidates.size()); i++) {
            double celsius = candidates.get(i).tryRead(table);
            anyNumber |= !Double.isNaN(celsius);
            best = isPlausible(celsius) ? i : best;
        }
    }

    /** Where none has a reading yet, the first is taken: its sensor may be plugged in later. */
    Scaled choice(Notices notices) {
        if (best > 0 && best < candidates.size() && anyNumber) {
            notices.repair(
                    "sensor " + candidates.get(best).column(),
                    table.header().at().line(),
                    () -> "The temperature is read from `"
                            + table.header()
                                    .heading(candidates.get(best).column())
                                    .text()
                            + "`, the first column with a sensor.");
        }
        return candidates.isEmpty() ? Scaled.NONE : candidates.get(best < candidates.size() ? best : 0);
    }
}
