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

/** BaSyTec's result files, split by tabs or by spaces. */
@Component
public final class BaSyTecImporter implements Importer {
    @Override
    public String id() {
        return "basytec";
    }

    @Override
    public Optional<Layout> layout(Header header) {
        if (!header.has("U") || !(header.heading(0).text().startsWith("~") || header.has("DataSet", "Command"))) {
            return Optional.empty();
        }
        return Optional.of(new Layout(header)
                .quirks(Quirk.SI_UNITS)
                .column(Field.TIME, "Time")
                .column(Field.STEP_TIME, "t-Step")
                .column(Field.TIMESTAMP, "DateTime")
                .column(Field.VOLTAGE, "U")
                .column(Field.CURRENT, "I")
                .column(Field.CYCLE, "Cyc-Count")
                .column(Field.STEP, "Line")
                .column(Field.STEP_TYPE, "Command")
                .column(Field.TEMPERATURE, "T1", "T2", "T")
                .unit("ohm", "R-DC")
                .column(Field.RESISTANCE, "R-DC")
                .split(Measure.CAPACITY, Restart.NEVER, "Ah-Charge", "Ah-Discharge")
                .net(Measure.CAPACITY, Restart.NEVER, "Ah")
                .net(Measure.CAPACITY, Restart.EACH_STEP, "Ah-Step")
                .split(Measure.CAPACITY, Restart.ANY_TIME, "Ah-Cyc-Charge", "Ah-Cyc-Discharge")
                .split(Measure.ENERGY, Restart.NEVER, "Wh-Charge", "Wh-Discharge")
                .net(Measure.ENERGY, Restart.NEVER, "Wh")
                .net(Measure.ENERGY, Restart.EACH_STEP, "Wh-Step")
                .split(Measure.ENERGY, Restart.ANY_TIME, "Wh-Cyc-Charge", "Wh-Cyc-Discharge")
                .fact("start", "Start of Test")
                .fact("channel", "Testchannel")
                .fact("plan", "Testplan")
                .fact("operator", "Operator (Test)")
                .fact(Recording.CELL_ID, "Battery"));
    }
}
