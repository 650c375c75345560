package org.cellbench.chemistry.recipe;

import org.cellbench.chemistry.Climate;
import org.cellbench.chemistry.Duty;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.Range;
import org.cellbench.chemistry.Symptoms;
import org.cellbench.core.Cell;

/** What Ni-Cd and NiMH cells have in common. */
public final class Nickel {
    public static final double NOMINAL_VOLTS = 1.2;
    public static final double DETECTION_DELAY_SECONDS = 300;
    public static final double MAX_CHARGE_CELSIUS = 60;
    /** Below this rate a sealed cell recombines all the gas that an overcharge makes. */
    public static final double ENDLESS_RATE = 0.1;

    public static final Climate CLIMATE =
            new Climate(new Range(0, 45), new Range(-20, 65), new Range(-20, 45), new Range(-20, 35));

    private static final double END_VOLTS = 1.0;
    /** Ten times a healthy cell's drop at 1C, and several times a worn one's. */
    private static final double DRIED_VOLTS = 0.7;

    private static final int LONG_STRING = 7;
    private static final int LONGEST_STRING = 20;
    /** A held voltage above this feeds a full cell more as it warms. */
    private static final double RUNAWAY_VOLTS = 1.35;

    private Nickel() {}

    /** An envelope from one cell's highest supply setting, highest allowed voltage and lowest charging temperature. */
    public static Envelope envelope(Cell cell, double ceilingVolts, double maxVolts, double coldestCharge) {
        int n = cell.series();
        // A long string stops where one cell could be empty while the rest are still at 1.2 V.
        double end = cell.endVolts().isPresent()
                ? cell.endVolts().getAsDouble() * n
                : n >= LONG_STRING ? (n - 1) * NOMINAL_VOLTS : n * END_VOLTS;
        double lowest = Math.min(0.5 + 0.7 * (n - 1), end - 0.1 * n);
        Limits limits = new Limits(
                new Range(lowest, maxVolts * n),
                new Range(0, maxVolts),
                new Range(0.9, 1.6),
                new Range(coldestCharge, MAX_CHARGE_CELSIUS),
                new Range(-45, 70),
                cell.amps(30),
                3 * cell.capacityAh());
        return new Envelope(
                NOMINAL_VOLTS * n,
                end,
                Math.min(end, 0.8 * n),
                ceilingVolts * n,
                DETECTION_DELAY_SECONDS,
                limits,
                new Symptoms(0, 0.5, DRIED_VOLTS));
    }

    public static void review(Cell cell, Findings findings) {
        if (cell.parallel() > 1) {
            findings.warning(
                    "parallel",
                    "Nickel cells in parallel share a charge unevenly, and hide each other's peak. Test each string by itself.");
        }
        if (cell.series() > LONGEST_STRING) {
            findings.warning(
                    "series",
                    "The end voltage rule holds for strings of 1 to 20 cells. Fit cell taps, so that no cell is reversed unseen.");
        }
        if (cell.chargeVolts().isPresent()) {
            findings.error(
                    "charge-voltage",
                    "A nickel cell is charged by current, not to a voltage. Remove `charge-voltage`.");
        }
    }

    public static void review(Cell cell, Duty duty, Findings findings) {
        double rate = duty.amps() / cell.capacityAh();
        switch (duty.kind()) {
            case HOLD -> {
                if (!(duty.volts() <= RUNAWAY_VOLTS * cell.series()) && !(rate <= ENDLESS_RATE)) {
                    refuseHeldVoltage(duty.override(), "hold", findings);
                }
            }
            case DISCHARGE -> {
                if (rate > 2 && !duty.brief()) {
                    findings.warning(
                            "discharge",
                            "A discharge above 2C heats a nickel cell and gives less capacity; 0.1 to 0.5C is efficient. Check that the cell is rated for it.");
                }
            }
            case CHARGE -> reviewCharge(cell, duty, rate, findings);
        }
    }

    private static void reviewCharge(Cell cell, Duty duty, double rate, Findings findings) {
        double input = duty.mostAh() / cell.capacityAh();
        if (rate > 1.001 && input > 0.1 && !duty.brief()) {
            findings.warning(
                    "charge",
                    "Above 1C the vent of a nickel cell may open; the usual range is 0.5 to 1C. Lower the current.");
        }
        if (rate <= ENDLESS_RATE * 1.001 || input <= 1.6 || duty.brief()) {
            return;
        }
        if (duty.sensesFull() || Double.isInfinite(input)) {
            findings.warning(
                    "charge",
                    "If its end is missed, nothing but the guard stops this charge. Add `charge >= 150 %` to `until`, or use a `method`.");
        } else {
            String message = "This charge puts in " + Math.round(100 * input)
                    + " % of the capacity without sensing that the cell is full. Shorten it, lower it to 0.1C, or use a `method`.";
            if (rate > 0.201 && input > 2 && !duty.override()) {
                findings.error("charge", message);
            } else {
                findings.warning("charge", message);
            }
        }
    }

    /** An error that explains thermal runaway, or a warning once the plan has overridden it. */
    public static void refuseHeldVoltage(boolean override, String key, Findings findings) {
        String cause =
                "A nickel cell's voltage falls after its peak, so a charge steered by voltage can end in thermal runaway.";
        if (override) {
            findings.warning(key, cause + " Only the guard and the timer protect it: stay with the test.");
        } else {
            findings.error(
                    key,
                    cause
                            + " Charge by current, or accept the risk with `override: true`, a thermometer and a total timer.");
        }
    }
}
