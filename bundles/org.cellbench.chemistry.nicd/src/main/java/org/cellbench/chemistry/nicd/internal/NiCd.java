package org.cellbench.chemistry.nicd.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Climate;
import org.cellbench.chemistry.Duty;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Need;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.recipe.Nickel;
import org.cellbench.chemistry.recipe.Trickle;
import org.cellbench.core.Cell;
import org.osgi.service.component.annotations.Component;

/** The Ni-Cd chemistry. */
@Component
public final class NiCd implements Chemistry {
    /** Between the 1.95 V backup, which a reading must be able to reach, and the guard's 2.0 V. */
    private static final double CEILING_VOLTS = 1.97;

    static final Parameter CUTOFF = Parameter.of(
                    "temperature-cutoff", "50 degC", "The charge ends at this cell temperature.")
            .usually("", "50 degC")
            .within("", "57 degC");
    static final Parameter OVERRIDE =
            Parameter.flag("override", "Accepts the risk of a method that is otherwise refused.");
    static final Trickle TRICKLE = Trickle.of("0.05C", "0.02C", "0.05C");

    static double ceiling(Cell cell) {
        return CEILING_VOLTS * cell.series();
    }

    @Override
    public String id() {
        return "nicd";
    }

    @Override
    public String title() {
        return "Ni-Cd";
    }

    @Override
    public Envelope envelope(Cell cell) {
        return Nickel.envelope(cell, CEILING_VOLTS, 2.0, LowTemperature.COLDEST_CELSIUS - 1);
    }

    @Override
    public List<ChargeMethod> methods() {
        return Stream.of(
                        RapidMethods.minusDeltaV(),
                        RapidMethods.dtDt(),
                        SlowMethods.semiConstantCurrent(),
                        SlowMethods.timer(),
                        SlowMethods.trickle(),
                        SlowMethods.floating(),
                        LowTemperature.method(),
                        VoltageMethods.voltageControlled(),
                        VoltageMethods.vTaper(),
                        VoltageMethods.ccCv())
                .map(Suitability::checked)
                .toList();
    }

    @Override
    public void review(Cell cell, Findings findings) {
        Nickel.review(cell, findings);
        Suitability.review(cell, findings);
    }

    @Override
    public void review(Cell cell, Duty duty, Findings findings) {
        Nickel.review(cell, duty, findings);
    }

    @Override
    public Optional<Climate> climate() {
        return Optional.of(Nickel.CLIMATE);
    }

    @Override
    public Optional<Advice> advise(Cell cell, Need need) {
        return Optional.of(Adviser.advise(cell, need));
    }
}
