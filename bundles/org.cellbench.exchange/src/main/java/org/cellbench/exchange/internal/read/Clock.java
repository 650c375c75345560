package org.cellbench.exchange.internal.read;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.ReadOptions.DateOrder;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Table;

/**
 * Reads a file's time stamps.
 *
 * @param column {@link Header#NONE} if the file has none
 * @param timeOfDay a column that goes with a column of bare dates, or {@link Header#NONE}
 * @param numeric they are Unix time or a spreadsheet's day numbers
 */
record Clock(int column, int timeOfDay, boolean numeric, DateOrder order, ZoneId zone) {
    private static final double DAY = 86400;
    private static final double SPREADSHEET_DAYS_TO_1970 = 25569;
    private static final double LARGEST_DAY_NUMBER = 1e5;

    /** A clock that was never set, or lost its setting, shows a day in the 1970s. */
    private static final double EARLIEST = 10 * 365 * DAY;

    private static final double LATEST = 1e10;

    /** Finds the time stamps, in a table at its first measurement. They may stand in the column for the time. */
    static Clock of(Table row, Layout layout, ReadOptions options) {
        ZoneId zone = options.zone().orElse(ZoneOffset.UTC);
        int time = layout.columnOf(Field.TIME);
        int stamp = layout.columnOf(Field.TIMESTAMP);
        if (isDate(row, time)) {
            return new Clock(time, Header.NONE, false, options.dateOrder(), zone);
        }
        boolean bareDate = isDate(row, stamp) && !row.text(stamp).contains(":");
        if (bareDate && !row.text(time).contains(":")) {
            return new Clock(time == Header.NONE ? stamp : Header.NONE, Header.NONE, false, options.dateOrder(), zone);
        }
        return new Clock(
                stamp, bareDate ? time : Header.NONE, !Double.isNaN(row.tryNumber(stamp)), options.dateOrder(), zone);
    }

    private static boolean isDate(Table row, int column) {
        return Double.isNaN(row.tryNumber(column))
                && DateText.parse(row.text(column)).isPresent();
    }

    Clock with(DateOrder known) {
        return new Clock(column, timeOfDay, numeric, known, zone);
    }

    boolean exists() {
        return column != Header.NONE;
    }

    String text(Table row) {
        return timeOfDay == Header.NONE ? row.text(column) : row.text(column) + " " + row.text(timeOfDay);
    }

    /** Unix time, or NaN where there is no plausible stamp. */
    double seconds(Table row, double notBefore) {
        return numeric ? seconds(row.tryNumber(column)) : seconds(text(row), notBefore);
    }

    double seconds(String text, double notBefore) {
        Optional<DateText> date = text.isEmpty() ? Optional.empty() : DateText.parse(text);
        return date.isPresent() ? ifPlausible(date.get().seconds(order, zone, notBefore)) : Double.NaN;
    }

    double seconds(double number) {
        if (number < LARGEST_DAY_NUMBER) {
            double local = Math.rint((number - SPREADSHEET_DAYS_TO_1970) * DAY * 1000) / 1000;
            return Double.isNaN(ifPlausible(local))
                    ? Double.NaN
                    : local
                            - zone.getRules()
                                    .getOffset(LocalDateTime.ofEpochSecond((long) local, 0, ZoneOffset.UTC))
                                    .getTotalSeconds();
        }
        return ifPlausible(number < LATEST ? number : number / 1000);
    }

    private static double ifPlausible(double seconds) {
        return seconds > EARLIEST && seconds < LATEST ? seconds : Double.NaN;
    }

    /** Whether this row's stamp is a moment, whatever zone the cycler stood in. */
    boolean statesZone(Table row) {
        return numeric
                ? row.tryNumber(column) >= LARGEST_DAY_NUMBER
                : DateText.parse(text(row)).flatMap(DateText::offset).isPresent();
    }
}
