package org.cellbench.chemistry.leadacid.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Duty;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.Need;
import org.cellbench.chemistry.Range;
import org.cellbench.chemistry.Symptoms;
import org.cellbench.core.Cell;
import org.osgi.service.component.annotations.Component;

/** The sealed lead-acid chemistry. A 12 V battery is six cells in series. */
@Component
public final class LeadAcid implements Chemistry {
    /** Leaves room for the compensated charge voltage of a cold cell. */
    private static final double CEILING_VOLTS = 2.65;

    private static final double GASSING_VOLTS = 2.5;

    static double ceiling(Cell cell) {
        return CEILING_VOLTS * cell.series();
    }

    @Override
    public String id() {
        return "leadacid";
    }

    @Override
    public String title() {
        return "Lead-acid";
    }

    @Override
    public Envelope envelope(Cell cell) {
        int n = cell.series();
        double end = cell.endVolts().orElse(1.75);
        Range trips = new Range(Math.min(1.5, end - 0.15), 2.75);
        Limits limits = new Limits(
                trips.times(n),
                trips,
                new Range(end, 2.3),
                new Range(-20, 55),
                new Range(-45, 65),
                cell.amps(15),
                3 * cell.capacityAh());
        return new Envelope(
                2.0 * n,
                end * n,
                Math.min(end, 1.6) * n,
                ceiling(cell),
                Double.NaN,
                limits,
                new Symptoms(0.5, 1.5, Double.POSITIVE_INFINITY));
    }

    @Override
    public List<ChargeMethod> methods() {
        return List.of(LeadAcidMethods.ccCv(), LeadAcidMethods.vTaper());
    }

    @Override
    public void review(Cell cell, Findings findings) {
        if (!new Range(1.3, 2.0).contains(cell.endVolts().orElse(1.75))) {
            findings.error(
                    "end-voltage",
                    "A lead-acid cell ends between 1.3 V and 2.0 V. Check it, and give `series: 6` for a 12 V battery.");
        }
        if (cell.chargeVolts().isPresent()) {
            findings.error(
                    "charge-voltage",
                    "A lead-acid charge voltage depends on the use. Give it as the method's `voltage`.");
        }
    }

    @Override
    public void review(Cell cell, Duty duty, Findings findings) {
        if (duty.kind() == Duty.Kind.DISCHARGE || duty.brief()) {
            return;
        }
        if (duty.volts() > GASSING_VOLTS * cell.series() && duty.mostAh() > 0.5 * cell.capacityAh()) {
            findings.warning(
                    "limit",
                    "Above 2.5 V a cell, a sealed lead-acid battery gasses and dries out. Limit the voltage to 2.45 V/cell, or use a `method`.");
        }
        if (duty.amps() > cell.amps(0.4001)) {
            findings.warning("charge", "The usual charge is 0.1C to 0.4C. Check the data sheet.");
        }
    }

    @Override
    public Optional<Advice> advise(Cell cell, Need need) {
        Advice advice = need.use().isKeptFull()
                ? Advice.of(
                        "cc-cv",
                        Map.of("float-time", "7 d"),
                        7,
                        "A held voltage lets the current fall by itself, and the lower float voltage then keeps the battery full.")
                : Advice.of(
                        "cc-cv",
                        Map.of("current", "0.3C"),
                        7,
                        "A held voltage lets the current fall by itself, whatever charge was left.");
        return Optional.of(advice.onlyWithin(new Range(-15, 45), need));
    }
}
