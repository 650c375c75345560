package example.plugin;

import java.util.List;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.Range;
import org.cellbench.chemistry.Symptoms;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.core.Cell;
import org.osgi.service.component.annotations.Component;

/** A family of cells. Every figure here is a placeholder: take yours from the data sheet. */
@Component
public final class ExampleChemistry implements Chemistry {
    private static final double NOMINAL_VOLTS = 2.4;
    private static final double END_VOLTS = 1.6;
    private static final double CHARGE_VOLTS = 2.7;
    private static final Range TRIP_VOLTS = new Range(1.4, 2.8);

    private static final Parameter CURRENT =
            Parameter.of("current", "0.5C", "The constant current.").usually("0.2C", "1C").within("", "2C");
    private static final Parameter TAPER = Parameter.of("taper-current", "0.05C", "The cell is full at this current.");
    private static final Parameter TIMER = Parameter.of("total-timer", "8 h", "The longest charge.");

    @Override
    public String id() {
        return "example-id";
    }

    @Override
    public String title() {
        return "Example";
    }

    /** Voltages are the whole battery's, except where they are said to be a cell's. */
    @Override
    public Envelope envelope(Cell cell) {
        int series = cell.series();
        Range chargeCelsius = new Range(0, 45);
        Range anyCelsius = new Range(-20, 60);
        Limits limits = new Limits(
                TRIP_VOLTS.times(series),
                TRIP_VOLTS,
                new Range(END_VOLTS, CHARGE_VOLTS),
                chargeCelsius,
                anyCelsius,
                cell.amps(3),
                1.2 * cell.capacityAh());
        return new Envelope(
                NOMINAL_VOLTS * series,
                END_VOLTS * series,
                END_VOLTS * series,
                CHARGE_VOLTS * series,
                Double.NaN, // A full cell shows no voltage peak.
                limits,
                new Symptoms(1.0, 1.2, Double.POSITIVE_INFINITY));
    }

    @Override
    public List<ChargeMethod> methods() {
        return List.of(new ChargeMethod(
                "cc-cv",
                "A constant current up to a held voltage, until the current has fallen.",
                List.of(CURRENT, TAPER, TIMER),
                (cell, arguments, findings) -> Procedure.of(Phase.of(
                        "charge",
                        Drive.charge(arguments.value(CURRENT), CHARGE_VOLTS * cell.series()),
                        Ends.taper(arguments.value(TAPER)),
                        Ends.totalTimer(arguments.value(TIMER))))));
    }
}
