package org.cellbench.exchange.cyclers.internal;

import java.util.Map;
import java.util.Optional;
import org.cellbench.analysis.Recording;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Interludes;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.Layout.Quirk;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Table;
import org.osgi.service.component.annotations.Component;

/** Novonix's data files. A restarted test appends its summary, its protocol and its header again. */
@Component
public final class NovonixImporter implements Importer {
    /** Code 1 is written for a discharge too, so its word names no direction. */
    private static final Map<Integer, String> STEP_TYPES = Map.of(
            0,
            "rest",
            1,
            "CC",
            2,
            "CC discharge",
            7,
            "CC charge",
            8,
            "CV charge",
            9,
            "CC discharge",
            10,
            "CV discharge");

    @Override
    public String id() {
        return "novonix";
    }

    @Override
    public Optional<Layout> layout(Header header) {
        if (!header.has("Run Time") || !header.has("Potential")) {
            return Optional.empty();
        }
        Layout layout = new Layout(header)
                .quirks(Quirk.MONTH_FIRST, Quirk.LONG_ROWS)
                .column(Field.TIME, "Run Time")
                .column(Field.STEP_TIME, "Step Time")
                .column(Field.TIMESTAMP, "Date and Time")
                .column(Field.VOLTAGE, "Potential")
                .column(Field.CURRENT, "Current")
                .column(Field.CYCLE, "Cycle Number")
                .column(Field.STEP_TYPE, "Step Type", "Step Number")
                .codes(Field.STEP_TYPE, STEP_TYPES)
                .column(Field.TEMPERATURE, "Temperature")
                .net(Measure.CAPACITY, Restart.ANY_TIME, "Capacity")
                .net(Measure.ENERGY, Restart.ANY_TIME, "Energy")
                .interludes(new Summaries())
                .fact("channel", "Channel")
                .fact("plan", "Protocol")
                .fact("capacity", "Capacity (Ah)")
                .fact(Recording.CELL_ID, "Cell");
        // In older files the step's number holds its type.
        return Optional.of(header.has("Step Type") ? layout.column(Field.STEP_COUNT, "Step Number") : layout);
    }

    private static final class Summaries implements Interludes {
        private boolean inside;

        @Override
        public boolean takes(Table row, Place place) {
            String mark = row.size() == 1 ? row.text(0) : "";
            boolean taken = inside || mark.equalsIgnoreCase("[Summary]");
            inside = taken && !mark.equalsIgnoreCase("[Data]");
            return taken;
        }
    }
}
