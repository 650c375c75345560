package org.cellbench.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.StepSummary;
import org.cellbench.exchange.internal.StepTypes;
import org.jspecify.annotations.Nullable;

/** A recording as the table of the Battery Data Format, for any kind of file that holds one. */
public final class BdfTable {
    /** What a column holds. The one column of text is the step's type. */
    public enum Type {
        REAL,
        WHOLE,
        TEXT
    }

    /** A column, under its label in the format. */
    public record Column(String label, Type type) {}

    /** Takes the table. */
    public interface Sink {
        /** Called once, before any row. */
        void columns(List<Column> columns) throws IOException;

        /** The values are by column, NaN where there is none, and are overwritten by the next row's. */
        void row(double[] values, String stepType) throws IOException;
    }

    private final Recording recording;
    private final Sink sink;
    private final Iterator<StepSummary> steps;
    private final List<Column> columns = new ArrayList<>();
    private final List<ToDoubleFunction<Row>> readers = new ArrayList<>();
    private double[] values = {};
    private @Nullable StepSummary step;
    private String stepType = "";

    private BdfTable(Recording recording, Sink sink) {
        this.recording = recording;
        this.sink = sink;
        this.steps = recording.steps().iterator();
    }

    public static void write(Recording recording, Sink sink) throws IOException {
        BdfTable table = new BdfTable(recording, sink);
        try {
            recording.rows(table::add);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        if (table.columns.isEmpty()) {
            table.begin(new Sample(0, 0, 0, Sample.ABSENT));
        }
    }

    /** Which of the columns holds the step's type. */
    public static int typeColumn(List<Column> columns) {
        return columns.stream().map(Column::type).toList().indexOf(Type.TEXT);
    }

    private void add(Row row) {
        try {
            if (columns.isEmpty()) {
                begin(row.sample());
            }
            while ((step == null || step.count() < row.stepCount()) && steps.hasNext()) {
                step = steps.next();
                stepType = StepTypes.text(step.label());
            }
            for (int i = 0; i < values.length; i++) {
                values[i] = readers.get(i).applyAsDouble(row);
            }
            sink.row(values, stepType);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private void begin(Sample first) throws IOException {
        real("Test Time / s", row -> row.sample().seconds());
        real("Voltage / V", row -> row.sample().volts());
        real("Current / A", row -> row.sample().amps());
        recording
                .wallClock()
                .ifPresent(clock -> real(
                        "Unix Time / s", row -> unix(clock.apply(row.sample().micros()))));
        define("Cycle Count / 1", Type.WHOLE, Row::cycle);
        define("Step Count / 1", Type.WHOLE, Row::stepCount);
        define(
                "Step ID",
                Type.WHOLE,
                row -> step == null ? Double.NaN : step.label().step());
        define("Step Type", Type.TEXT, row -> Double.NaN);
        real("Step Time / s", this::stepSeconds);
        real("Charging Capacity / Ah", row -> row.totals().chargeAh());
        real("Discharging Capacity / Ah", row -> row.totals().dischargeAh());
        real("Charging Energy / Wh", row -> row.totals().chargeWh());
        real("Discharging Energy / Wh", row -> row.totals().dischargeWh());
        defineSensors(first);
        values = new double[columns.size()];
        sink.columns(List.copyOf(columns));
    }

    private void defineSensors(Sample first) {
        List<StepSummary> all = recording.steps();
        if (all.stream().anyMatch(each -> !Double.isNaN(each.maxCelsius()))) {
            real("Surface Temperature / degC", row -> row.sample().celsius());
        }
        if (first.hasAmbient() || recording.header().facts().containsKey("ambient-column")) {
            real("Ambient Temperature / degC", row -> row.sample().ambientCelsius());
        }
        if (all.stream().anyMatch(each -> each.ohms() > 0)) {
            real("DC Internal Resistance / ohm", row -> step == null ? Double.NaN : step.ohms());
        }
        IntStream.range(0, first.cellVolts().size())
                .forEach(cell -> real("Cell " + (cell + 1) + " Voltage / V", row -> {
                    List<Double> volts = row.sample().cellVolts();
                    return cell < volts.size() ? volts.get(cell) : Double.NaN;
                }));
    }

    private static double unix(Instant moment) {
        return (moment.getEpochSecond() * 1_000_000 + moment.getNano() / 1000) / Sample.MICROS_PER_SECOND;
    }

    private double stepSeconds(Row row) {
        return step == null ? Double.NaN : (row.sample().micros() - step.startMicros()) / Sample.MICROS_PER_SECOND;
    }

    private void real(String label, ToDoubleFunction<Row> reader) {
        define(label, Type.REAL, reader);
    }

    private void define(String label, Type type, ToDoubleFunction<Row> reader) {
        columns.add(new Column(label, type));
        readers.add(reader);
    }
}
