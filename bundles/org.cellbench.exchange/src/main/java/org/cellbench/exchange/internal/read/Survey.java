package org.cellbench.exchange.internal.read;

import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.ReadOptions.DateOrder;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Heading;
import org.cellbench.text.table.Table;

/**
 * What the first rows of a file show about all of it, which no header says for certain.
 *
 * @param start the first row's Unix time, or NaN
 * @param peakAmps the largest current among these rows
 * @param stepCountsRows the column for the step holds a row's number within its step
 */
record Survey(
        Elapsed time,
        Elapsed stepTime,
        Clock clock,
        double start,
        boolean zoneKnown,
        Scaled volts,
        Scaled amps,
        Scaled celsius,
        Scaled ambient,
        double peakAmps,
        boolean stepCountsRows) {
    static Survey of(DataFile file, Notices notices) {
        try (DataFile.Opened opened = file.open()) {
            Measurements rows = new Measurements(opened, file.options(), new Notices(""));
            if (!rows.next()) {
                int part = file.options().part();
                throw new BadInputException(
                        opened.table().header().at(),
                        part > 1
                                ? "The file has no part " + part + ". Its last is part " + rows.part() + "."
                                : "There are no measurements below this header. Export the data again.");
            }
            return new Surveyor(file, opened, notices).survey(rows);
        }
    }

    /** Reads the rows. */
    private static final class Surveyor {
        private static final int ROWS = 1000;
        private static final double MOST_VOLTS_AT_MILLIAMPS = 100;

        private final DataFile file;
        private final Table table;
        private final Layout layout;
        private final Notices notices;
        private final Location header;
        private final SensorChoice celsius;
        private final SensorChoice ambient;
        private final TimeCheck timeCheck = new TimeCheck();
        private double peakVolts;
        private double peakAmps;
        private double stepBefore = Double.NaN;
        private int countingBalance;

        Surveyor(DataFile file, DataFile.Opened opened, Notices notices) {
            this.file = file;
            this.table = opened.table();
            this.layout = opened.layout();
            this.notices = notices;
            this.header = table.header().at();
            this.celsius = new SensorChoice(table, layout, Field.TEMPERATURE);
            this.ambient = new SensorChoice(table, layout, Field.AMBIENT);
        }

        Survey survey(Measurements rows) {
            Clock clock = Clock.of(table, layout, file.options());
            int timeColumn = layout.columnOf(Field.TIME);
            boolean stampsOnly = timeColumn == clock.column() || timeColumn == clock.timeOfDay();
            Elapsed time = Elapsed.of(table, layout, stampsOnly ? Header.NONE : timeColumn);
            Elapsed stepTime = Elapsed.of(table, layout, layout.columnOf(Field.STEP_TIME));
            Scaled volts = scaled(Field.VOLTAGE, Dimension.VOLTAGE);
            Scaled amps = scaled(Field.CURRENT, Dimension.CURRENT);
            Optional<DateText> date = DateText.parse(clock.text(table));
            boolean open = date.isPresent() && date.get().order() == DateOrder.UNKNOWN;
            if (open && clock.order() == DateOrder.UNKNOWN) {
                clock = clock.with(DateOrders.find(file, clock, !time.exists()));
            }
            boolean dayKnown = !open
                    || clock.order() != DateOrder.UNKNOWN
                    || date.get().first() == date.get().second();
            double start = !clock.exists() ? statedStart(clock, time) : dayKnown ? clock.seconds(table, 0) : Double.NaN;
            boolean zoneKnown = file.options().zone().isPresent() || clock.statesZone(table);
            int seen = 0;
            do {
                timeCheck.add(time.read(table), clock.seconds(table, 0));
                look(volts, amps);
            } while (++seen < ROWS && rows.next() && !table.isUnfinished());
            timeCheck.requireRising(header);
            double factor = timeCheck.correction(layout, time, file.options(), header, notices);
            return new Survey(
                    time.times(factor),
                    stepTime.times(stepTime.scale().factor() == time.scale().factor() ? factor : 1),
                    clock,
                    start,
                    zoneKnown,
                    corrected(volts, amps),
                    amps.times(file.options().dischargePositive() ? -1 : 1),
                    celsius.choice(notices),
                    ambient.choice(notices),
                    peakAmps,
                    countingBalance > 0
                            && layout.heading(layout.columnOf(Field.STEP))
                                    .name()
                                    .endsWith("index"));
        }

        private double statedStart(Clock clock, Elapsed time) {
            Clock stated = clock.order() == DateOrder.UNKNOWN && layout.has(Layout.Quirk.MONTH_FIRST)
                    ? clock.with(DateOrder.MDY)
                    : clock;
            return stated.seconds(layout.facts().getOrDefault("start", ""), 0) + time.read(table);
        }

        private void look(Scaled volts, Scaled amps) {
            peakVolts = higher(peakVolts, volts.tryRead(table));
            peakAmps = higher(peakAmps, amps.tryRead(table));
            celsius.look();
            ambient.look();
            double step = table.tryNumber(layout.columnOf(Field.STEP));
            countingBalance += step == stepBefore + 1 ? 1 : step == stepBefore ? -ROWS / 100 : 0;
            stepBefore = step;
        }

        private static double higher(double peak, double value) {
            return Readings.isReading(value) ? Math.max(peak, Math.abs(value)) : peak;
        }

        private Scaled scaled(Field field, Dimension dimension) {
            int column = layout.columnOf(field);
            if (column == Header.NONE) {
                return Scaled.NONE;
            }
            Heading heading = layout.heading(column);
            if (!layout.has(Layout.Quirk.SI_UNITS)
                    && heading.unit().isEmpty()
                    && Scaled.factor(heading, dimension).isEmpty()) {
                String unit = field == Field.VOLTAGE ? "V" : "A";
                notices.repair(
                        field.word(),
                        header.line(),
                        () -> "`" + heading.text() + "` has no unit and is read as " + unit
                                + ". If that is wrong, add --unit " + field.word() + "=m" + unit + ".");
            }
            if (table.header().headings().stream()
                            .filter(other -> other.key().equals(heading.key()))
                            .count()
                    > 1) {
                notices.repair(
                        "twin " + field.word(),
                        header.line(),
                        () -> "Several columns are called `" + heading.text()
                                + "`, and the first is read. Rename them to read another.");
            }
            return Scaled.of(layout, column, dimension, header);
        }

        private Scaled corrected(Scaled volts, Scaled amps) {
            if (!layout.has(Layout.Quirk.DOUBTFUL_VOLTAGE_UNIT)
                    || file.options().units().containsKey(Field.VOLTAGE)
                    || volts.factor() != 1
                    || amps.factor() == 1
                    || peakVolts <= MOST_VOLTS_AT_MILLIAMPS) {
                return volts;
            }
            notices.repair(
                    "millivolts",
                    header.line(),
                    () -> "The voltage reaches " + Numbers.brief(peakVolts)
                            + " beside a current in mA, so it is read as mV. If that is wrong, add --unit voltage=V.");
            return volts.times(0.001);
        }
    }
}
