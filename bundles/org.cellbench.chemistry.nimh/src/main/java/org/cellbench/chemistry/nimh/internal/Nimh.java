package org.cellbench.chemistry.nimh.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Climate;
import org.cellbench.chemistry.Duty;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Need;
import org.cellbench.chemistry.Range;
import org.cellbench.chemistry.recipe.Nickel;
import org.cellbench.core.Cell;
import org.osgi.service.component.annotations.Component;

/** The NiMH chemistry. */
@Component
public final class Nimh implements Chemistry {
    /** Above the rapid method's 1.6 V end, which a reading must be able to reach, and below the guard's 1.8 V. */
    private static final double CEILING_VOLTS = 1.75;

    static double ceiling(Cell cell) {
        return CEILING_VOLTS * cell.series();
    }

    @Override
    public String id() {
        return "nimh";
    }

    @Override
    public String title() {
        return "NiMH";
    }

    @Override
    public Envelope envelope(Cell cell) {
        return Nickel.envelope(cell, CEILING_VOLTS, 1.8, -20);
    }

    @Override
    public List<ChargeMethod> methods() {
        return List.of(NimhMethods.rapid(), NimhMethods.standard());
    }

    @Override
    public void review(Cell cell, Findings findings) {
        Nickel.review(cell, findings);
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
        double hours = need.seconds() / 3600;
        String standby = need.use().isKeptFull()
                ? " Even a trickle harms NiMH in the end, so recharge it from time to time instead."
                : "";
        Advice advice;
        if (hours >= 16) {
            advice = Advice.of(
                    "standard",
                    Map.of("current", "0.1C", "time", "16 h"),
                    16,
                    "With 16 h to spare, 0.1C needs no sensing and gives the rated capacity." + standby);
        } else {
            boolean gentle = hours >= 2;
            advice = Advice.of(
                    "rapid",
                    Map.of("current", gentle ? "0.5C" : "1C", "plateau", "10 min"),
                    gentle ? 2.2 : 1.1,
                    "`rapid` senses a full cell by -ΔV and dT/dt, and by a plateau in a modern cell that barely drops."
                            + standby,
                    gentle
                            ? "0.5C is the lowest current at which those signs are sure to show."
                            : "1C is the most that NiMH takes without venting.");
        }
        return Optional.of(advice.onlyWithin(new Range(0, hours >= 16 ? 45 : 40), need));
    }
}
