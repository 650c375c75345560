package org.cellbench.exchange.xlsx.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.StepFigures;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.InstrumentRecord;
import org.cellbench.core.run.RunHeader;
import org.dhatim.fastexcel.Workbook;

/** The sheets that come before the samples. */
final class Summaries {
    private record Column<T>(String title, Function<T, Object> value) {}

    private static final List<Column<Cycle>> CYCLES = List.of(
            new Column<>("Cycle", Cycle::number),
            new Column<>("Charge / Ah", cycle -> cycle.totals().chargeAh()),
            new Column<>("Discharge / Ah", cycle -> cycle.totals().dischargeAh()),
            new Column<>("Charge / Wh", cycle -> cycle.totals().chargeWh()),
            new Column<>("Discharge / Wh", cycle -> cycle.totals().dischargeWh()),
            new Column<>("Coulombic Efficiency / 1", Cycle::coulombicEfficiency),
            new Column<>("Energy Efficiency / 1", Cycle::energyEfficiency),
            new Column<>("Retention of First / 1", Cycle::retentionOfFirst),
            new Column<>("Retention of Rated / 1", Cycle::retentionOfRated),
            new Column<>("Ageing Discharge / Ah", cycle -> cycle.ageing().dischargeAh()),
            new Column<>("Check-up Discharge / Ah", cycle -> cycle.checkUp().dischargeAh()),
            new Column<>("Mean Charge Voltage / V", Cycle::meanChargeVolts),
            new Column<>("Mean Discharge Voltage / V", Cycle::meanDischargeVolts),
            new Column<>("End of Charge / V", Cycle::endChargeVolts),
            new Column<>("End of Discharge / V", Cycle::endDischargeVolts),
            new Column<>("Temperature Rise / K", Cycle::temperatureRise),
            new Column<>("DC Resistance / ohm", cycle -> cycle.resistance().ohms()),
            new Column<>(
                    "Resistance Method", cycle -> cycle.resistance().method().word()),
            new Column<>("Charge Ended On", Cycle::chargeEndReason),
            new Column<>("Complete", Cycle::complete));
    private static final List<Column<StepFigures>> STEPS = List.of(
            new Column<>("Cycle", step -> step.label().cycle()),
            new Column<>("Step", step -> step.label().step()),
            new Column<>("Kind", step -> step.label().kind()),
            new Column<>("Phase", step -> step.label().phase()),
            new Column<>("Start / s", step -> step.summary().startSeconds()),
            new Column<>("Duration / s", step -> step.summary().seconds()),
            new Column<>("Charge / Ah", step -> step.totals().chargeAh()),
            new Column<>("Discharge / Ah", step -> step.totals().dischargeAh()),
            new Column<>("Charge / Wh", step -> step.totals().chargeWh()),
            new Column<>("Discharge / Wh", step -> step.totals().dischargeWh()),
            new Column<>("Mean Voltage / V", StepFigures::meanVolts),
            new Column<>("End Voltage / V", step -> step.summary().endVolts()),
            new Column<>("Temperature Rise / K", StepFigures::temperatureRise),
            new Column<>("DC Resistance / ohm", step -> step.resistance().ohms()),
            new Column<>("Ended On", step -> step.summary().reason()),
            new Column<>("Check-up", step -> step.label().checkUp()));
    private static final List<Column<Event>> EVENTS = List.of(
            new Column<>("Time / s", event -> event.micros() / Sample.MICROS_PER_SECOND),
            new Column<>("Kind", Event::kind),
            new Column<>("Message", Event::message));
    private static final List<Column<Criterion>> CRITERIA = List.of(
            new Column<>("Criterion", Criterion::name),
            new Column<>("Cycle", Criterion::cycle),
            new Column<>("Condition", Criterion::condition),
            new Column<>("Measured", Criterion::measured),
            new Column<>("Passed", Criterion::passed));

    private final Workbook workbook;
    private final int mostRows;

    Summaries(Workbook workbook, int mostRows) {
        this.workbook = workbook;
        this.mostRows = mostRows;
    }

    void write(Recording recording) throws IOException {
        test(recording);
        table("Cycles", CYCLES, Cycles.of(recording));
        table("Steps", STEPS, StepFigures.of(recording.steps()));
        table("Events", EVENTS, recording.events());
        if (!recording.criteria().isEmpty()) {
            table("Criteria", CRITERIA, recording.criteria());
        }
    }

    private void test(Recording recording) throws IOException {
        RunHeader header = recording.header();
        Sheets sheet = new Sheets(workbook, "Test", List.of("Item", "Value"), mostRows);
        sheet.add("Source", recording.name());
        sheet.add("Cell", recording.cellName());
        sheet.add("Channel", header.channel());
        sheet.add("Plan", header.planName());
        sheet.add("Chemistry", recording.isStated("chemistry") ? header.cell().chemistry() : "");
        sheet.add("Rated capacity / Ah", recording.ratedAh());
        sheet.add("Started", recording.started().map(Instant::toString).orElse(""));
        sheet.add("State", recording.state().word());
        sheet.add("Simulated", header.simulated());
        sheet.add("Samples", recording.samples());
        for (Map.Entry<String, String> fact : new TreeMap<>(header.facts()).entrySet()) {
            sheet.add(fact.getKey(), fact.getValue());
        }
        for (InstrumentRecord used : header.instruments()) {
            sheet.add(
                    used.role(), String.join(" ", used.maker(), used.model(), used.serialNumber(), used.calibration()));
        }
        for (String line : header.planInWords()) {
            sheet.add("", line);
        }
        sheet.finish();
    }

    private <T> void table(String name, List<Column<T>> columns, List<T> rows) throws IOException {
        Sheets sheets =
                new Sheets(workbook, name, columns.stream().map(Column::title).toList(), mostRows);
        for (T row : rows) {
            sheets.add(columns.stream().map(column -> column.value.apply(row)).toArray());
        }
        sheets.finish();
    }
}
