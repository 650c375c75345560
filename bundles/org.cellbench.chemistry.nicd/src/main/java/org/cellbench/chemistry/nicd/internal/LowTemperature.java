package org.cellbench.chemistry.nicd.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.procedure.Relation;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;

/** Charging sealed button cells in the cold, where they recombine gas slowly. The currents are SAFT's, for its VB series. */
final class LowTemperature {
    static final double COLDEST_CELSIUS = -30;

    /** A cell in a chamber that is set to a row's temperature reads a little to either side of it. */
    private static final double MARGIN_CELSIUS = 0.25;

    private static final List<Double> ROW_CELSIUS = List.of(COLDEST_CELSIUS, -20.0, -10.0, 0.0, 10.0);
    private static final List<Double> ROW_HOURS = List.of(100.0, 55.0, 30.0, 20.0, 14.0);
    private static final int WARMEST_ROW = ROW_CELSIUS.size() - 1;

    /** One cell's highest currents in mA, from the coldest row to the warmest. */
    private record Column(double mah, List<Double> normal, List<Double> continuous) {}

    private static final List<Column> COLUMNS = List.of(
            new Column(40, List.of(0.4, 0.8, 1.5, 2.5, 4.0), List.of(0.2, 0.4, 0.8, 1.2, 2.0)),
            new Column(100, List.of(1.0, 2.0, 4.0, 6.0, 10.0), List.of(0.5, 1.0, 2.0, 3.0, 5.0)),
            new Column(220, List.of(2.2, 4.0, 8.0, 13.0, 22.0), List.of(1.0, 2.0, 4.0, 6.5, 11.0)),
            new Column(300, List.of(3.0, 6.0, 11.0, 18.0, 30.0), List.of(1.5, 3.0, 5.0, 9.0, 15.0)),
            new Column(600, List.of(6.0, 12.0, 21.0, 36.0, 60.0), List.of(3.0, 6.0, 11.0, 18.0, 30.0)));

    private static final Parameter STRATEGY = Parameter.choice(
            "strategy",
            "`sensor` follows the measured temperature, `voltage-limit` caps a constant current by voltage, and `coldest` uses the current for `min-temperature`.",
            "sensor",
            "voltage-limit",
            "coldest");
    private static final Parameter MODE = Parameter.choice(
            "mode", "A `normal` charge, or the lower current of a `continuous` one.", "normal", "continuous");
    private static final Parameter LOWEST = Parameter.of(
                    "min-temperature", "-30 degC", "The lowest expected temperature. Below it the charge waits.")
            .within("-30 degC", "45 degC")
            .alsoCalled("temperature");
    private static final Parameter VOLTAGE_LIMIT = Parameter.of(
                    "voltage-limit", "1.55 V/cell", "The cap of the `voltage-limit` strategy.")
            .usually("", "1.55 V/cell")
            .within("1.3 V/cell", "1.6 V/cell");
    private static final Parameter TIME = Parameter.optional(
            "time",
            Dimension.TIME,
            "How long to charge. By default, until the table's normal charge is in: 14 h at 10 degC to 100 h at -30 degC, and twice that if continuous.");

    private LowTemperature() {}

    static ChargeMethod method() {
        return new ChargeMethod(
                "low-temperature",
                "A charge for sealed button cells down to -30 degC, at the current that the temperature allows.",
                List.of(STRATEGY, MODE, LOWEST, VOLTAGE_LIMIT, TIME, NiCd.CUTOFF),
                LowTemperature::build);
    }

    /** The normal charge time at a temperature. */
    static double hours(double celsius) {
        return ROW_HOURS.get(row(celsius));
    }

    /** Between two rows, the colder one. */
    private static int row(double celsius) {
        return (int)
                Math.max(0, ROW_CELSIUS.stream().filter(row -> row <= celsius).count() - 1);
    }

    private static Procedure build(Cell cell, Arguments arguments, Findings findings) {
        if (!cell.size().isEmpty() && !cell.size().equalsIgnoreCase("button")) {
            findings.warning(
                    "method",
                    "The low-temperature currents are for sealed button cells, and are only scaled to this one. Check them with its maker.");
        }
        boolean continuous = arguments.choice(MODE).equals("continuous");
        List<Double> amps = amps(cell, continuous);
        String strategy = arguments.choice(STRATEGY);
        double lowest = arguments.value(LOWEST);
        int row = strategy.equals("voltage-limit") ? WARMEST_ROW : row(lowest);
        double seconds = ROW_HOURS.get(row) * 3600 * (continuous ? 2 : 1);
        Drive drive = Drive.charge(
                amps.get(row), strategy.equals("voltage-limit") ? arguments.value(VOLTAGE_LIMIT) : NiCd.ceiling(cell));
        List<End> ends = new ArrayList<>();
        if (strategy.equals("sensor")) {
            drive = Drive.charge(byTemperature(amps), drive.limit());
            if (!arguments.isGiven(TIME)) {
                // The temperature may change on the way, so the table's time is counted as the charge that it stands
                // for.
                List<Double> coulombs = IntStream.rangeClosed(0, WARMEST_ROW)
                        .mapToObj(i -> amps.get(i) * ROW_HOURS.get(i) * 3600 * (continuous ? 2 : 1))
                        .toList();
                ends.add(End.when(
                        Condition.of(Measure.CHARGE.read(), Relation.AT_LEAST, byTemperature(coulombs)), Reason.TIMER));
            }
        }
        seconds = arguments.valueOr(TIME, seconds);
        ends.add(Ends.timer(seconds, Reason.TIMER));
        ends.add(Ends.temperatureCutoff(arguments.value(NiCd.CUTOFF)));
        ends.add(End.when(Measure.TEMPERATURE.below(lowest - MARGIN_CELSIUS), Reason.TEMPERATURE_WINDOW)
                .then("wait")
                .alsoAtEntry());
        Phase wait = Phase.of(
                "wait",
                Drive.OFF,
                End.when(Measure.TEMPERATURE.atLeast(lowest), Reason.TEMPERATURE_WINDOW)
                        .then("charge"),
                Ends.timer(seconds, Reason.TOTAL_TIMER));
        return Procedure.of(new Phase("charge", drive, ends, false), wait)
                .needingThermometer(strategy.equals("sensor"));
    }

    private static Formula byTemperature(List<Double> levels) {
        List<Double> from =
                ROW_CELSIUS.stream().map(celsius -> celsius - MARGIN_CELSIUS).toList();
        return new Formula.Lookup(Measure.TEMPERATURE, from, levels, Double.POSITIVE_INFINITY);
    }

    /** The column of the nearest cell, scaled by capacity. */
    private static List<Double> amps(Cell cell, boolean continuous) {
        double mah = cell.capacityAh() * 1000;
        Column nearest =
                Collections.min(COLUMNS, Comparator.comparingDouble(column -> Math.abs(Math.log(column.mah / mah))));
        return (continuous ? nearest.continuous : nearest.normal)
                .stream()
                        .map(milliamps -> milliamps / nearest.mah * cell.capacityAh())
                        .toList();
    }
}
