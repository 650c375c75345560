package org.cellbench.exchange.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellbench.core.Dimension;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Heading;
import org.osgi.service.component.annotations.Component;

/** A table from a logger or a spreadsheet, under the names that people give their columns. */
@Component
public final class PlainImporter implements Importer {
    private static final List<String> OWNERS = List.of("", "Cell ", "Battery ", "Batt ", "Bat ", "Pack ", "Measured ");

    /** A table of summaries or of settings is not a log. */
    private static final Pattern NO_READING =
            Pattern.compile("^(end|start|final|max|min|mean|av|nominal|rated)|set|limit");

    @Override
    public String id() {
        return "table";
    }

    @Override
    public int precedence() {
        return Integer.MIN_VALUE;
    }

    @Override
    public Optional<Layout> layout(Header header) {
        Layout layout = new Layout(header)
                .column(Field.TIME, "Test Time", "Total Time", "Elapsed Time", "Elapsed", "Run Time", "Time")
                .column(Field.TIME, "Relative Time", "Duration", "Seconds", "Secs", "Minutes", "Hours", "Zeit", "Temps")
                .column(Field.TIME, "Millis", "Time Stamp")
                .unit("ms", "Millis")
                .column(Field.STEP_TIME, "Step Time")
                .column(Field.TIMESTAMP, "Date Time", "Date/Time", "Date and Time", "Unix Time", "Time Stamp")
                .column(Field.TIMESTAMP, "Date", "Datum")
                .column(Field.CYCLE, "Cycle", "Cycle Index", "Cycle Number", "Cycle No", "Cycle Count", "Zyklus")
                .column(Field.STEP, "Step", "Step Index", "Step Number", "Step No", "Step ID", "Schritt")
                .column(Field.STEP_TYPE, "Step Type", "Step Name", "Mode", "State", "Status", "Phase")
                .column(Field.AMBIENT, "Ambient Temperature", "Ambient Temp", "Ambient", "Chamber Temperature", "Tamb");
        for (String owner : OWNERS) {
            layout.column(Field.VOLTAGE, owner + "Voltage", owner + "Volts", owner + "Volt")
                    .column(Field.CURRENT, owner + "Current", owner + "Amps")
                    .column(Field.TEMPERATURE, owner + "Temperature", owner + "Temp");
        }
        layout.column(
                        Field.VOLTAGE,
                        "Voltage Measured",
                        "Potential",
                        "Spannung",
                        "Tension",
                        "Vbat",
                        "Vcell",
                        "U",
                        "V",
                        "mV")
                .column(Field.CURRENT, "Current Measured", "Strom", "Courant", "Ibat", "I", "A", "mA")
                .column(Field.TEMPERATURE, "Temperature Measured", "Surface Temperature", "Temperatur", "T1");
        shortT(header, layout);
        onlyOneIn(header, layout, Field.VOLTAGE, Dimension.VOLTAGE);
        onlyOneIn(header, layout, Field.CURRENT, Dimension.CURRENT);
        if (!layout.has(Field.STEP_TIME) && !layout.has(Field.TIMESTAMP)) {
            onlyOneIn(header, layout, Field.TIME, Dimension.TIME);
        }
        counters(layout, Measure.CAPACITY, "Capacity");
        counters(layout, Measure.ENERGY, "Energy");
        return Optional.of(layout);
    }

    /** {@code t} is the time and {@code T} the temperature, but letter case is not to be trusted as a unit is. */
    private static void shortT(Header header, Layout layout) {
        for (int column = 0; column < header.size(); column++) {
            Heading heading = header.heading(column);
            if (heading.name().equals("t")) {
                boolean time = heading.unit().isEmpty()
                        ? !layout.has(Field.TIME) && !layout.has(Field.TIMESTAMP)
                        : heading.factor(Dimension.TIME).isPresent();
                layout.column(time ? Field.TIME : Field.TEMPERATURE, column);
            }
        }
    }

    /** A column of any name will do if no other has its kind of unit. */
    private static void onlyOneIn(Header header, Layout layout, Field field, Dimension dimension) {
        if (!layout.has(field)) {
            int[] columns = IntStream.range(0, header.size())
                    .filter(column -> header.heading(column).factor(dimension).isPresent())
                    .filter(column ->
                            !NO_READING.matcher(header.heading(column).name()).find())
                    .toArray();
            layout.column(field, columns.length == 1 ? columns[0] : Header.NONE);
        }
    }

    private static void counters(Layout layout, Measure measure, String noun) {
        boolean capacity = measure == Measure.CAPACITY;
        layout.split(measure, Restart.ANY_TIME, "Charge " + noun, "Discharge " + noun)
                .split(measure, Restart.ANY_TIME, "Charging " + noun, "Discharging " + noun)
                .net(measure, Restart.ANY_TIME, "Net " + noun, noun + (capacity ? " Ah" : " Wh"))
                .net(measure, Restart.ANY_TIME, noun + (capacity ? " mAh" : " mWh"))
                .net(measure, Restart.ANY_TIME, capacity ? "Ah" : "Wh", capacity ? "mAh" : "mWh");
    }
}
