package org.cellbench.exchange.cyclers.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellbench.analysis.Recording;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.Layout.Quirk;
import org.cellbench.text.table.Header;
import org.osgi.service.component.annotations.Component;

/** Maccor's text exports. The state letter gives the current its sign, and the end code says why a step ended. */
@Component
public final class MaccorImporter implements Importer {
    private static final Map<Integer, String> END_CODES = endCodes();

    @Override
    public String id() {
        return "maccor";
    }

    @Override
    public Optional<Layout> layout(Header header) {
        if (!header.has("Rec", "Cyc#", "Cycle C", "DPt Time", "Amp-hr")) {
            return Optional.empty();
        }
        Layout layout = new Layout(header)
                .quirks(Quirk.SI_UNITS, Quirk.MONTH_FIRST, Quirk.DOUBTFUL_TIME_UNIT, Quirk.DOUBTFUL_VOLTAGE_UNIT)
                .unit("min", "TestTime", "StepTime")
                .unit("mAh", "mAmp-hr")
                .unit("mWh", "mWatt-hr")
                .column(Field.TIME, "Test Time", "Test")
                .column(Field.STEP_TIME, "Step Time", "Step (Sec)", "Step (Min)", "Step (Hr)")
                .column(Field.TIMESTAMP, "DPt Time")
                .column(Field.VOLTAGE, "Volts", "Voltage", "mVolts")
                .column(Field.CURRENT, "Amps", "Current", "mAmps")
                .column(Field.CYCLE, "Cyc#", "Cycle C", "Cycle", "Cycle P")
                .column(Field.STEP, "Step")
                .column(Field.STATE, "State", "Md")
                .column(Field.END_REASON, "ES")
                .codes(Field.END_REASON, END_CODES)
                .column(Field.RESISTANCE, "DCIR")
                .column(Field.AMBIENT, "EVTemp")
                .unsigned(Measure.CAPACITY, Restart.EACH_STEP, "Amp-hr", "mAmp-hr", "Cap.", "Capacity")
                .unsigned(Measure.ENERGY, Restart.EACH_STEP, "Watt-hr", "mWatt-hr", "Ener.", "Energy")
                .fact("channel", "Tester Channel", "Channel")
                .fact("plan", "Procedure")
                .fact(Recording.CELL_ID, "Name", "Comment/Barcode");
        for (int column = 0; column < header.size(); column++) {
            boolean unitFollows = column + 1 < header.size()
                    && header.heading(column + 1).key().equals("units");
            if (unitFollows || header.heading(column).name().matches("(log)?temp(erature)?\\d*")) {
                layout.column(Field.TEMPERATURE, column);
            }
        }
        return Optional.of(layout);
    }

    private static Map<Integer, String> endCodes() {
        Map<Integer, String> codes = new HashMap<>(Map.of(
                129, "time",
                130, "test-time",
                131, "cycle",
                132, "current",
                133, "voltage",
                134, "power",
                136, "charge",
                137, "energy",
                158, "temperature"));
        IntStream.concat(IntStream.rangeClosed(189, 198), IntStream.rangeClosed(252, 255))
                .forEach(code -> codes.put(code, "fault"));
        codes.putAll(Map.of(192, "suspended", 193, "end-of-test", 199, "operator"));
        return Map.copyOf(codes);
    }
}
