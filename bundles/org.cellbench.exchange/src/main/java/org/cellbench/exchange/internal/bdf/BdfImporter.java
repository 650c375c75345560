package org.cellbench.exchange.internal.bdf;

import java.util.Optional;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.text.table.Header;
import org.osgi.service.component.annotations.Component;

/** The Battery Data Format, under its labels, its machine names or its deprecated names. */
@Component
public final class BdfImporter implements Importer {
    @Override
    public String id() {
        return "bdf";
    }

    @Override
    public int precedence() {
        return -1;
    }

    @Override
    public Optional<Layout> layout(Header header) {
        int time = header.find("Test Time");
        if (time == Header.NONE
                || !(header.heading(time).text().contains("/")
                        || header.heading(time).key().endsWith("second"))) {
            return Optional.empty();
        }
        Layout layout = new Layout(header)
                .column(Field.TIME, time)
                .column(Field.STEP_TIME, "Step Time")
                .column(Field.TIMESTAMP, "Unix Time")
                .column(Field.VOLTAGE, "Voltage")
                .column(Field.CURRENT, "Current")
                .column(Field.CYCLE, "Cycle Count")
                .column(Field.STEP, "Step ID", "Step Index", "Step Record Index")
                .column(Field.STEP_COUNT, "Step Count")
                .column(Field.STEP_TYPE, "Step Type")
                .column(Field.TEMPERATURE, "Surface Temperature", "Temperature T1", "Temperature T2")
                .column(Field.TEMPERATURE, "Temperature T3", "Temperature T4", "Temperature T5", "Temperature")
                .column(Field.AMBIENT, "Ambient Temperature")
                .column(Field.RESISTANCE, "DC Internal Resistance", "Internal Resistance");
        counters(layout, Measure.CAPACITY, " Capacity");
        counters(layout, Measure.ENERGY, " Energy");
        return Optional.of(layout);
    }

    /** Split counters need no judging of direction, and those that restart least lose the least between rows. */
    private static void counters(Layout layout, Measure measure, String noun) {
        layout.split(measure, Restart.NEVER, "Charging" + noun, "Discharging" + noun)
                .split(measure, Restart.EACH_CYCLE, "Cycle Charging" + noun, "Cycle Discharging" + noun)
                .split(measure, Restart.EACH_STEP, "Step Charging" + noun, "Step Discharging" + noun)
                .split(measure, Restart.ANY_TIME, "Schedule Charging" + noun, "Schedule Discharging" + noun)
                .net(measure, Restart.NEVER, "Net" + noun)
                .net(measure, Restart.EACH_CYCLE, "Cycle Net" + noun)
                .net(measure, Restart.EACH_STEP, "Step Net" + noun)
                .unsigned(measure, Restart.NEVER, "Cumulative" + noun)
                .unsigned(measure, Restart.EACH_CYCLE, "Cycle Cumulative" + noun)
                .unsigned(measure, Restart.EACH_STEP, "Step Cumulative" + noun, "Step" + noun);
    }
}
