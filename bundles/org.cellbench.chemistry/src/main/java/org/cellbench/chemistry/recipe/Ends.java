package org.cellbench.chemistry.recipe;

import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;

/** The ends that most methods are made of. Each is left off by a value of NaN. */
public final class Ends {
    private Ends() {}

    /** On the time spent in the phase. A phase with no time left is skipped. */
    public static End timer(double seconds, String reason) {
        return End.when(Measure.PHASE_TIME.atLeast(seconds), reason).alsoAtEntry();
    }

    /** On the time of the whole step. */
    public static End totalTimer(double seconds) {
        return End.when(Measure.TIME.atLeast(seconds), Reason.TOTAL_TIMER).alsoAtEntry();
    }

    /** A cell that is already this hot is not switched on. */
    public static End temperatureCutoff(double celsius) {
        return End.when(Measure.TEMPERATURE.atLeast(celsius), Reason.TEMPERATURE_CUTOFF)
                .alsoAtEntry();
    }

    /** On reaching a voltage, or the supply's own limit if that comes first. */
    public static End voltageLimit(double volts) {
        return End.when(Measure.VOLTAGE.atLeast(volts).or(Measure.AT_LIMIT.above(0)), Reason.VOLTAGE_LIMIT);
    }

    /** Current is also near zero before an output ramps up; only a full cell has the voltage too. */
    public static End taper(double amps) {
        return End.when(Measure.CURRENT.atMost(amps).and(Measure.AT_LIMIT.above(0)), Reason.TAPER_CURRENT);
    }

    /** Faults the run if a gentle first phase has not lifted a flat cell in time. */
    public static End transferTimer(double seconds, double volts) {
        return timer(seconds, Reason.TRANSFER_TIMER)
                .faulting("The cell did not reach " + Dimension.VOLTAGE.format(volts) + " within "
                        + Numbers.duration(seconds) + ", so it is faulty, probably shorted. Replace it.");
    }
}
