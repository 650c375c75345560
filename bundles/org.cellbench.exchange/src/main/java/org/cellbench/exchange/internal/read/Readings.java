package org.cellbench.exchange.internal.read;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cellbench.core.Dimension;
import org.cellbench.core.Sample;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Table;

/** Reads each measurement of a table into our units and our sign. */
final class Readings {
    /** An instrument writes an overload as 9.9E37. */
    private static final double LARGEST_READING = 1e7;

    private static final double LARGEST_SECONDS = 1e11;

    private final Table table;
    private final Measurements rows;
    private final Survey survey;
    private final Notices notices;
    private final boolean signByType;
    private final int cycle;
    private final int step;
    private final int stepCount;
    private final Words type;
    private final Words state;
    private final Words reason;
    private final Scaled ohms;
    private final Scaled[] counters = {Scaled.NONE, Scaled.NONE, Scaled.NONE, Scaled.NONE};
    private final boolean counted;
    private final Map<String, Integer> namedSteps = new HashMap<>();
    private double secondsBefore;
    private double netBefore = Double.NaN;
    private boolean anyNegative;
    private boolean positiveDischarge;

    /** With {@code signByType} the current is unsigned, and the step's type gives its direction. */
    Readings(DataFile.Opened opened, ReadOptions options, Survey survey, boolean signByType, Notices notices) {
        Layout layout = opened.layout();
        this.table = opened.table();
        this.rows = new Measurements(opened, options, notices);
        this.survey = survey;
        this.notices = notices;
        this.signByType = signByType;
        cycle = layout.columnOf(Field.CYCLE);
        step = layout.columnOf(Field.STEP);
        stepCount = layout.columnOf(Field.STEP_COUNT);
        type = new Words(layout, Field.STEP_TYPE);
        state = new Words(layout, Field.STATE);
        reason = new Words(layout, Field.END_REASON);
        int resistance = layout.columnOf(Field.RESISTANCE);
        OptionalDouble toOhms = resistance == Header.NONE
                ? OptionalDouble.empty()
                : layout.heading(resistance).factor(Dimension.RESISTANCE);
        ohms = toOhms.isPresent() ? new Scaled(resistance, toOhms.getAsDouble(), 0) : Scaled.NONE;
        useCounter(layout, Measure.CAPACITY, Reading.CAPACITY);
        useCounter(layout, Measure.ENERGY, Reading.ENERGY);
        counted = Stream.of(counters).anyMatch(Scaled::exists);
    }

    private void useCounter(Layout layout, Measure measure, int index) {
        layout.counter(measure).ifPresent(counter -> {
            counters[index] = inHours(layout, counter.first(), measure);
            counters[index + 1] = inHours(layout, counter.second(), measure);
        });
    }

    private static Scaled inHours(Layout layout, int column, Measure measure) {
        return column == Header.NONE
                ? Scaled.NONE
                : new Scaled(
                        column,
                        Scaled.factor(layout.heading(column), measure.dimension())
                                        .orElse(3600)
                                / 3600,
                        0);
    }

    static boolean isReading(double value) {
        return Math.abs(value) < LARGEST_READING;
    }

    /** Whether the file has no negative current, though some of its steps say that they discharge. */
    boolean looksUnsigned() {
        return positiveDischarge && !anyNegative;
    }

    boolean next(Reading into) {
        while (rows.next()) {
            into.line = table.line();
            if (readMain(into)) {
                readPlace(into);
                readSensors(into);
                sign(into);
                secondsBefore = into.seconds;
                return true;
            }
            notices.repair(
                    "missing",
                    into.line,
                    () -> "The time, the voltage or the current is missing or out of range, so the row was left out.");
        }
        return false;
    }

    private boolean readMain(Reading into) {
        Clock clock = survey.clock();
        into.stepSeconds = survey.stepTime().read(table);
        if (survey.time().exists()) {
            into.seconds = survey.time().read(table);
            if (clock.exists()) {
                into.stampNumber = clock.numeric() ? table.tryNumber(clock.column()) : Double.NaN;
                into.stampText = clock.numeric() ? "" : clock.text(table);
            }
        } else {
            into.seconds = clock.exists() ? stamp(clock) : into.stepSeconds;
        }
        for (int i = 0; counted && i < counters.length; i++) {
            into.counters[i] = counters[i].read(table);
        }
        into.volts = survey.volts().read(table);
        into.amps = survey.amps().exists() ? survey.amps().read(table) : slope(into);
        return Math.abs(into.seconds) < LARGEST_SECONDS && isReading(into.volts) && isReading(into.amps);
    }

    private double stamp(Clock clock) {
        double seconds = clock.seconds(table, secondsBefore);
        if (Double.isNaN(seconds)
                && !table.isMissing(clock.column())
                && DateText.parse(clock.text(table)).isEmpty()) {
            throw table.wrong(clock.column(), "is not a date and time such as 2024-01-31 14:30:00. Correct it.");
        }
        return seconds;
    }

    private double slope(Reading reading) {
        double net = reading.counters[Reading.CAPACITY];
        double amps = (net - netBefore) * 3600 / (reading.seconds - secondsBefore);
        netBefore = net;
        return Double.isFinite(amps) ? amps : 0;
    }

    private void readPlace(Reading into) {
        into.part = rows.part();
        into.cycle = cycle == Header.NONE ? Double.NaN : table.optionalNumber(cycle);
        into.step = step == Header.NONE ? Double.NaN : stepNumber();
        into.stepCount = table.tryNumber(stepCount);
        into.type = type.read(table);
        into.state = state.read(table);
        into.reason = reason.read(table);
        rows.place(into);
    }

    /** Steps that have names are numbered as they first appear. */
    private double stepNumber() {
        double number = table.tryNumber(step);
        if (Double.isNaN(number) && !table.isMissing(step) && namedSteps.size() < Short.MAX_VALUE) {
            return namedSteps.computeIfAbsent(table.text(step), name -> namedSteps.size() + 1);
        }
        return number;
    }

    private void readSensors(Reading into) {
        into.celsius = temperature(survey.celsius());
        into.ambientCelsius = temperature(survey.ambient());
        into.ohms = ohms.tryRead(table);
    }

    private double temperature(Scaled sensor) {
        double celsius = sensor.tryRead(table);
        if (SensorChoice.isPlausible(celsius)) {
            return celsius;
        } else if (sensor.exists() && !table.isMissing(sensor.column())) {
            notices.repair(
                    "temperature",
                    table.line(),
                    () -> "`" + table.header().heading(sensor.column()).text()
                            + "` holds no plausible temperature, as when no sensor is plugged in. It was left blank.");
        }
        return Sample.ABSENT;
    }

    private void sign(Reading into) {
        anyNegative |= into.amps < 0;
        positiveDischarge |= into.amps > 0 && type.direction() < 0;
        int stated = signByType ? type.direction() : state.direction();
        // Adding zero turns -0.0 into 0.0.
        into.amps = (stated == 0 ? into.amps : stated * Math.abs(into.amps)) + 0.0;
    }
}
