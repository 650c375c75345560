package org.cellbench.exchange.cyclers.internal;

import java.util.Optional;
import org.cellbench.analysis.Recording;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.Layout.Quirk;
import org.cellbench.text.table.Header;
import org.osgi.service.component.annotations.Component;

/** Digatron's exports, with units after a {@code #} or in a row of their own. */
@Component
public final class DigatronImporter implements Importer {
    @Override
    public String id() {
        return "digatron";
    }

    @Override
    public Optional<Layout> layout(Header header) {
        if (!header.has("Prog Time", "Program Duration", "AhAccu", "WhAccu")) {
            return Optional.empty();
        }
        return Optional.of(new Layout(header)
                .quirks(Quirk.SI_UNITS, Quirk.MONTH_FIRST, Quirk.DOUBTFUL_TIME_UNIT)
                .column(Field.TIME, "Prog Time", "Program Duration")
                .column(Field.STEP_TIME, "Step Time", "Step Duration")
                .column(Field.TIMESTAMP, "Time Stamp")
                .column(Field.VOLTAGE, "Voltage")
                .column(Field.CURRENT, "Current")
                .column(Field.CYCLE, "Cycle")
                .column(Field.STEP, "Step")
                .column(Field.STEP_TYPE, "Status")
                .column(Field.TEMPERATURE, "Temperature", "T1", "LogTemp001")
                .column(Field.AMBIENT, "Tenv")
                .split(Measure.CAPACITY, Restart.ANY_TIME, "AhCha", "AhDch")
                .net(Measure.CAPACITY, Restart.ANY_TIME, "AhAccu", "Capacity")
                .net(Measure.CAPACITY, Restart.EACH_STEP, "AhStep")
                .split(Measure.ENERGY, Restart.ANY_TIME, "WhCha", "WhDch")
                .net(Measure.ENERGY, Restart.ANY_TIME, "WhAccu")
                .net(Measure.ENERGY, Restart.EACH_STEP, "WhStep")
                .fact("channel", "Circuit")
                .fact("plan", "Program")
                .fact("capacity", "Nominal Capacity")
                .fact("series", "Cells")
                .fact(Recording.CELL_ID, "Battery Name"));
    }
}
