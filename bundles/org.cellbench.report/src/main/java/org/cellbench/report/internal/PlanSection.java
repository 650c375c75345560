package org.cellbench.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;

/** The runs of one plan: a table, their first cycles' curves, and their fade. */
final class PlanSection {
    private static final int CYCLES_SHOWN = 2;
    private static final int SLICES = 450;
    private static final double SHOWN_IN_HOURS = 2 * 3600;

    private record Run(Recording data, List<Cycle> cycles, int colour) {
        /** Cycle 0 prepares the cell, and a cycle that was cut short has not shown its capacity. */
        List<Cycle> ageing() {
            return cycles.stream()
                    .filter(cycle -> cycle.number() > 0
                            && cycle.complete()
                            && cycle.ageing().dischargeAh() > 0)
                    .toList();
        }

        long curvesEndMicros() {
            return cycles.stream()
                    .filter(cycle -> cycle.number()
                            <= Math.max(CYCLES_SHOWN, cycles.get(0).number() + 1))
                    .flatMap(cycle -> cycle.steps().stream())
                    .mapToLong(step -> step.summary().endMicros())
                    .max()
                    .orElse(0);
        }
    }

    private final List<Run> runs = new ArrayList<>();

    PlanSection(List<Recording> recordings) {
        recordings.forEach(recording -> runs.add(new Run(recording, Cycles.of(recording), runs.size())));
    }

    String html() {
        Recording first = runs.get(0).data;
        return "<section>" + Html.element("h2", first.header().planName()) + "<p class=\"note\">"
                + Html.escape(cell(first)) + "</p>\n" + table() + "<div class=\"plots\">\n" + curves() + fade()
                + "</div></section>\n";
    }

    private static String cell(Recording run) {
        Cell cell = run.header().cell();
        return Stream.of(
                        cell.model(),
                        run.isStated("chemistry") ? cell.chemistry() : "",
                        run.isStated("capacity") ? Dimension.CHARGE.format(cell.coulombs()) : "",
                        cell.series() > 1 ? cell.series() + " cells in series" : "",
                        run.header().simulated() ? "simulated, not measured" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private String table() {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table><tr>");
        Stream.of(
                        "Cell",
                        "State",
                        "Cycles",
                        "First / Ah",
                        "Last / Ah",
                        "Retention",
                        "Coulombic efficiency",
                        "Charge ended on")
                .forEach(title -> html.append(Html.element("th", title)));
        html.append("</tr>\n");
        for (Run run : runs) {
            html.append("<tr><td><i style=\"background:" + Chart.colour(run.colour) + "\"></i>")
                    .append(Html.escape(run.data.cellName()) + " " + Html.element("small", run.data.name()) + "</td>")
                    .append("<td class=\"" + run.data.state().word() + "\">"
                            + run.data.state().word() + "</td>");
            figures(run.ageing()).forEach(figure -> html.append(Html.element("td", figure)));
            html.append("</tr>\n");
        }
        return html.append("</table></div>\n").toString();
    }

    private static List<String> figures(List<Cycle> cycles) {
        if (cycles.isEmpty()) {
            return List.of("0", "", "", "", "", "");
        }
        Cycle last = cycles.get(cycles.size() - 1);
        return List.of(
                String.valueOf(cycles.size()),
                Numbers.brief(last.firstAh()),
                Numbers.brief(last.ageing().dischargeAh()),
                percent(last.retentionOfFirst()),
                percent(last.coulombicEfficiency()),
                last.chargeEndReason());
    }

    private static String percent(double fraction) {
        return Double.isNaN(fraction) ? "" : Numbers.fixed(100 * fraction, 1) + " %";
    }

    private String curves() {
        double seconds = runs.stream().mapToLong(Run::curvesEndMicros).max().orElse(0) / Sample.MICROS_PER_SECOND;
        double unit = seconds > SHOWN_IN_HOURS ? 3600 : 60;
        String time = "Time in the first cycles / " + (seconds > SHOWN_IN_HOURS ? "h" : "min");
        Chart volts = new Chart("Voltage / V", time, 0);
        Chart amps = new Chart("Current / A", time, 0);
        Chart celsius = new Chart("Temperature / °C", time, 0);
        for (Run run : runs) {
            List<Sample> outline = run.data.outline(0, run.curvesEndMicros(), SLICES);
            volts.line(run.data.cellName(), run.colour, points(outline, unit, Sample::volts));
            amps.line(run.data.cellName(), run.colour, points(outline, unit, Sample::amps));
            celsius.line(run.data.cellName(), run.colour, points(outline, unit, Sample::celsius));
        }
        return volts.html() + amps.html() + celsius.html();
    }

    private static List<Chart.Point> points(List<Sample> outline, double unit, ToDoubleFunction<Sample> value) {
        return outline.stream()
                .map(sample -> new Chart.Point(sample.seconds() / unit, value.applyAsDouble(sample)))
                .toList();
    }

    private String fade() {
        Chart fade = new Chart("Discharge capacity / Ah", "Cycle", 1);
        for (Run run : runs) {
            fade.line(
                    run.data.cellName(),
                    run.colour,
                    run.ageing().stream()
                            .map(cycle -> new Chart.Point(
                                    cycle.number(), cycle.ageing().dischargeAh()))
                            .toList());
        }
        return fade.html();
    }
}
