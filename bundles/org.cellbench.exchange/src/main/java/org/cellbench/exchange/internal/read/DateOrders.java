package org.cellbench.exchange.internal.read;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.cellbench.core.BadInputException;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.ReadOptions.DateOrder;
import org.cellbench.text.table.Table;

/** Finds out whether {@code 01/02/2024} is in January or in February. */
final class DateOrders {
    private DateOrders() {}

    /**
     * Reads on until a day above 12, or a midnight, shows the order.
     *
     * @param needed the stamps are the file's only time
     */
    static DateOrder find(DataFile file, Clock clock, boolean needed) {
        try (DataFile.Opened opened = file.open()) {
            Table table = opened.table();
            DateText before = null;
            BadInputException doubt = null;
            while (table.next()) {
                DateText date = DateText.parse(clock.text(table)).orElse(null);
                if (date == null) {
                    continue;
                } else if (date.order() != DateOrder.UNKNOWN) {
                    return date.order();
                } else if (before != null && !before.day(DateOrder.DMY).equals(date.day(DateOrder.DMY))) {
                    for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
                        if (ChronoUnit.DAYS.between(before.day(order), date.day(order)) == 1) {
                            return order;
                        }
                    }
                    doubt = doubt != null
                            ? doubt
                            : table.wrong(
                                    clock.column(),
                                    "could have the day or the month first. Add --date-order dmy or --date-order mdy.");
                }
                before = date;
            }
            if (opened.layout().has(Layout.Quirk.MONTH_FIRST)) {
                return DateOrder.MDY;
            } else if (doubt != null && needed) {
                throw doubt;
            }
            return DateOrder.UNKNOWN;
        }
    }
}
