package org.cellbench.exchange.cyclers.internal;

import java.util.Map;
import java.util.Optional;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.Layout.Quirk;
import org.cellbench.text.table.Header;
import org.osgi.service.component.annotations.Component;

/** The text exports of BioLogic's EC-Lab and BT-Lab, with or without their preamble. */
@Component
public final class BioLogicImporter implements Importer {
    private static final Map<Integer, String> MODES = Map.of(1, "galvanostatic", 2, "potentiostatic", 3, "rest");

    @Override
    public String id() {
        return "biologic";
    }

    @Override
    public Optional<Layout> layout(Header header) {
        if (!header.has("time") || !header.has("Ewe/V", "Ecell/V")) {
            return Optional.empty();
        }
        Layout layout = new Layout(header)
                .quirks(Quirk.MONTH_FIRST, Quirk.CURRENT_FROM_CAPACITY)
                .column(Field.TIME, "time")
                .column(Field.STEP_TIME, "step time")
                .column(Field.VOLTAGE, "Ecell", "Ewe")
                .column(Field.CURRENT, "I")
                .column(Field.CYCLE, "cycle number")
                .column(Field.STEP, "Ns")
                .column(Field.STEP_TYPE, "mode")
                .codes(Field.STEP_TYPE, MODES)
                .column(Field.TEMPERATURE, "Temperature")
                .fact("start", "Acquisition started on")
                .fact("channel", "Run on channel")
                .fact("operator", "User");
        if (layout.has(Field.CURRENT)) {
            layout.split(Measure.CAPACITY, Restart.ANY_TIME, "Q charge", "Q discharge");
        }
        return Optional.of(layout.net(Measure.CAPACITY, Restart.ANY_TIME, "(Q-Qo)")
                .split(Measure.ENERGY, Restart.ANY_TIME, "Energy charge", "Energy discharge"));
    }
}
