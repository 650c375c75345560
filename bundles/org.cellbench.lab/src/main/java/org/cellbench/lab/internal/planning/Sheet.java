package org.cellbench.lab.internal.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.chemistry.Climate;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.Parameter;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;
import org.cellbench.engine.program.Activity;
import org.cellbench.lab.Planning.SheetLine;
import org.cellbench.plan.CompiledPlan;
import org.cellbench.plan.MethodUse;

/** The charge specification sheet that a designer hands to a cell maker. */
record Sheet(CompiledPlan plan, MethodUse use, Optional<Climate> climate, String sensor) {
    private static final String NONE = "not used";

    List<SheetLine> lines() {
        Cell cell = plan.program().cell();
        Activity activity = plan.program().activities().stream()
                .filter(each -> each.at().equals(use.at()))
                .findFirst()
                .orElseThrow();
        Limits limits = activity.bounds().limits();
        String method = use.method().name();
        boolean standby =
                method.equals("trickle") || method.equals("float") || number("float-time", "standby-time") > 0;
        boolean trickles = number("trickle-time") > 0;
        boolean timed = !value("time", "total-timer").equals(NONE);
        return List.of(
                new SheetLine(
                        "cell_model",
                        "Cell model",
                        (cell.model() + " " + cell.chemistry() + ", " + Dimension.CHARGE.format(cell.coulombs()))
                                .strip()),
                new SheetLine(
                        "cell_count",
                        "Number of cells",
                        cell.series() + " in series"
                                + (cell.parallel() > 1 ? ", " + cell.parallel() + " in parallel" : "")),
                new SheetLine(
                        "power_source",
                        "Power source",
                        "regulated DC supply, limited to "
                                + Dimension.VOLTAGE.format(activity.bounds().ceilingVolts())),
                new SheetLine("temperature_range", "Temperature range", temperatures(limits)),
                new SheetLine("use", "Use", standby ? "standby" : "cycle"),
                new SheetLine("method", "Charge method", method),
                new SheetLine(
                        "initial_current",
                        "Initial current",
                        value("initial-current", "restoration-current", "precharge-current")),
                new SheetLine("rapid_current", "Rapid or main current", value("current")),
                new SheetLine(
                        "trickle_current",
                        "Trickle current",
                        value("trickle-current") + (trickles ? " for " + value("trickle-time") : "")),
                new SheetLine("timer", "Timer length", value("time", "completion-timer")),
                new SheetLine(
                        "timer_reset",
                        "Timer is reset by",
                        timed ? "a new charge step only; never by a pause or a restart" : NONE),
                new SheetLine("minus_delta_v", "-ΔV", value("minus-delta-v")),
                new SheetLine("dt_dt", "dT/dt", value("dt-dt")),
                new SheetLine(
                        "switch_to_rapid",
                        "Switching voltage, initial to rapid",
                        value("switch-voltage", "precharge-voltage")),
                new SheetLine(
                        "switch_to_trickle", "Switching voltage, end of rapid", value("voltage", "voltage-limit")),
                new SheetLine("initial_delay", "Initial delay", value("initial-delay")),
                new SheetLine("total_timer", "Total timer", value("total-timer")),
                new SheetLine(
                        "temperature_window",
                        "Temperature window",
                        Double.isNaN(number("max-temperature"))
                                ? NONE
                                : range(number("min-temperature"), number("max-temperature"))),
                new SheetLine(
                        "temperature_cutoff",
                        "Absolute temperature cut-off",
                        Double.isNaN(number("temperature-cutoff"))
                                ? Dimension.TEMPERATURE.format(
                                                limits.chargeCelsius().most()) + " (the guard's)"
                                : value("temperature-cutoff")),
                new SheetLine("sensor", "Sensor (thermistor B and R25, or thermostat rating)", sensor),
                new SheetLine("charge_retained", "Charge is retained afterwards", standby || trickles ? "yes" : "no"));
    }

    private String temperatures(Limits limits) {
        String rated = climate.map(Climate::charge)
                .map(around -> "rated for charging from " + range(around.least(), around.most()) + "; ")
                .orElse("");
        return rated + "cut off outside "
                + range(limits.chargeCelsius().least(), limits.chargeCelsius().most());
    }

    private static String range(double least, double most) {
        return Numbers.brief(least) + " to " + Dimension.TEMPERATURE.format(most);
    }

    /** The first of these parameters that the method has and that is in use. */
    private Optional<Parameter> find(String... names) {
        return Stream.of(names)
                .flatMap(name -> use.method().parameters().stream()
                        .filter(parameter -> parameter.name().equals(name)))
                .filter(parameter -> !Double.isNaN(use.arguments().value(parameter)))
                .findFirst();
    }

    private double number(String... names) {
        return find(names).map(use.arguments()::value).orElse(Double.NaN);
    }

    private String value(String... names) {
        Cell cell = plan.program().cell();
        return find(names)
                .map(parameter -> {
                    double value = use.arguments().value(parameter);
                    Dimension dimension = parameter.dimension();
                    String relative = dimension.equals(Dimension.CURRENT)
                            ? " (" + Numbers.significant(value / cell.capacityAh(), 3) + "C)"
                            : dimension.equals(Dimension.VOLTAGE) && cell.series() > 1
                                    ? " (" + dimension.format(value / cell.series()) + "/cell)"
                                    : "";
                    return dimension.format(value) + relative;
                })
                .orElse(NONE);
    }
}
