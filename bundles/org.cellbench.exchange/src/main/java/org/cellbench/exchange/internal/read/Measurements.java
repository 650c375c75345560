package org.cellbench.exchange.internal.read;

import org.cellbench.exchange.Field;
import org.cellbench.exchange.Interludes;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.text.table.Table;
import org.jspecify.annotations.Nullable;

/** Moves through the rows of a table that are measurements, and knows where the rows between them have put it. */
final class Measurements implements Interludes.Place {
    private final Table table;
    private final Notices notices;
    private final @Nullable Interludes interludes;
    private final int voltage;
    private final int current;
    private final int wantedPart;
    private int part = 1;
    private int sizeBefore;
    private boolean headerCounts;
    private double cycle = Double.NaN;
    private double step = Double.NaN;
    private int steps;
    private String type = "";

    Measurements(DataFile.Opened opened, ReadOptions options, Notices notices) {
        this.table = opened.table();
        this.notices = notices;
        this.interludes = opened.layout().interludeReader().orElse(null);
        this.voltage = opened.layout().columnOf(Field.VOLTAGE);
        this.current = opened.layout().columnOf(Field.CURRENT);
        this.wantedPart = options.part();
    }

    boolean next() {
        while (table.next()) {
            if ((interludes == null || !interludes.takes(table, this)) && isMeasurement()) {
                headerCounts = true;
                sizeBefore = table.size();
                if (wantedPart == 0 || part == wantedPart) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isMeasurement() {
        if (table.isUnfinished() && table.size() < sizeBefore) {
            notices.repair("cut", table.line(), () -> "The file ends in the middle of this row, which was left out.");
            return false;
        } else if (table.isSummary()) {
            notices.repair("summary", table.line(), () -> "This row sums up the others, and was left out.");
            return false;
        } else if (!Double.isNaN(table.tryNumber(voltage))) {
            return true;
        } else if (table.repeatsHeader()) {
            part += headerCounts ? 1 : 0;
            headerCounts = false;
            return false;
        } else if (!headerCounts && table.isRowOfUnits()) {
            return false;
        } else if (table.isMissing(voltage) && table.isMissing(current)) {
            notices.repair("empty", table.line(), () -> "This row has no voltage and no current, and was left out.");
            return false;
        }
        return true;
    }

    /** A file has a further part wherever its header comes again. */
    int part() {
        return part;
    }

    @Override
    public void cycle(int number) {
        cycle = number;
    }

    @Override
    public void step(int number, String stepType) {
        step = number;
        type = stepType;
        steps++;
    }

    /** Gives a reading the place that the rows between the measurements stated, if they did. */
    void place(Reading reading) {
        if (steps > 0) {
            reading.cycle = cycle;
            reading.step = step;
            reading.stepCount = steps;
            reading.type = type;
        }
    }
}
