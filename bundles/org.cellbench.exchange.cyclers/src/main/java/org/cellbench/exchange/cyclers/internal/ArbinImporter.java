package org.cellbench.exchange.cyclers.internal;

import java.util.Optional;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.Layout.Quirk;
import org.cellbench.text.table.Header;
import org.osgi.service.component.annotations.Component;

/** Arbin's exports, with spaces or underscores in their names and with or without units. */
@Component
public final class ArbinImporter implements Importer {
    @Override
    public String id() {
        return "arbin";
    }

    @Override
    public Optional<Layout> layout(Header header) {
        boolean arbin = header.has("Test Time")
                && (header.has("Data Point") || (header.has("Step Index") && header.has("Cycle Index")))
                && !header.has("Step Type", "Cycle Count");
        if (!arbin) {
            return Optional.empty();
        }
        Layout layout = new Layout(header)
                .quirks(Quirk.SI_UNITS, Quirk.MONTH_FIRST)
                .column(Field.TIME, "Test Time")
                .column(Field.STEP_TIME, "Step Time")
                .column(Field.TIMESTAMP, "Date Time")
                .column(Field.VOLTAGE, "Voltage")
                .column(Field.CURRENT, "Current")
                .column(Field.CYCLE, "Cycle Index")
                .column(Field.STEP, "Step Index")
                .unit("ohm", "Internal Resistance")
                .column(Field.RESISTANCE, "Internal Resistance")
                .split(Measure.CAPACITY, Restart.ANY_TIME, "Charge Capacity", "Discharge Capacity")
                .split(Measure.ENERGY, Restart.ANY_TIME, "Charge Energy", "Discharge Energy");
        for (int column = 0; column < header.size(); column++) {
            if (header.heading(column).name().matches("(aux)?temperature.*")) {
                layout.column(Field.TEMPERATURE, column);
            }
        }
        return Optional.of(layout);
    }
}
