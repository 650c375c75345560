package org.cellbench.simulator.internal.cell;

import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;

/** The switches in a lithium pack, which watch each cell of the string. */
final class ProtectionCircuit {
    private static final double OVERCHARGE_DELAY_SECONDS = 1;
    private static final double OVERDISCHARGE_DELAY_SECONDS = 0.2;
    private static final double SHORT_CIRCUIT_RATE = 10;
    private static final double FUSE_CELSIUS = 90;

    /** Opens once a level has been above {@code trip} for a while, and closes when it falls below {@code release}. */
    private static final class Switch {
        private final double trip;
        private final double release;
        private final double delaySeconds;
        private boolean timing;
        private double secondsBeyond;
        private boolean open;

        Switch(double trip, double release, double delaySeconds) {
            this.trip = trip;
            this.release = release;
            this.delaySeconds = delaySeconds;
        }

        void watch(double seconds, double level) {
            secondsBeyond = timing && level > trip ? secondsBeyond + seconds : 0;
            open = open ? level >= release : secondsBeyond >= delaySeconds;
            timing = !open && level > trip;
        }
    }

    private final Switch charging;
    private final Switch discharging;
    private boolean fuseBlown;

    ProtectionCircuit(Cell cell, Conditions conditions) {
        LithiumRange range = LithiumRange.of(cell);
        double highTrip = conditions.number(Condition.OVERCHARGE_TRIP, range.top() + 0.1);
        double highRelease =
                conditions.number(Condition.OVERCHARGE_RELEASE, Math.min(range.top() - 0.2, highTrip - 0.1));
        double lowTrip =
                conditions.number(Condition.OVERDISCHARGE_TRIP, Math.min(range.knee() - 0.7, range.end() - 0.2));
        double lowRelease = conditions.number(Condition.OVERDISCHARGE_RELEASE, Math.max(range.knee(), lowTrip + 0.1));
        if (highRelease >= highTrip || lowRelease <= lowTrip) {
            throw new BadInputException("The simulated pack would release as soon as it trips. Put `overcharge-release`"
                    + " below `overcharge-trip`, and `overdischarge-release` above `overdischarge-trip`.");
        }
        charging = new Switch(highTrip, highRelease, OVERCHARGE_DELAY_SECONDS);
        discharging = new Switch(-lowTrip, -lowRelease, OVERDISCHARGE_DELAY_SECONDS);
    }

    /** Whether a current of this C-rate may flow. */
    boolean passes(double rate) {
        boolean blocked = rate > 0 ? charging.open : rate < 0 && (discharging.open || -rate > SHORT_CIRCUIT_RATE);
        return !fuseBlown && !blocked;
    }

    /** The longest step that keeps its delays true. */
    double longestStepSeconds() {
        return charging.timing || discharging.timing ? 0.1 : 1;
    }

    void watch(double seconds, double rate, SimulatedCell[] cells) {
        double highest = Double.NEGATIVE_INFINITY;
        double lowest = Double.POSITIVE_INFINITY;
        for (SimulatedCell cell : cells) {
            highest = Math.max(highest, cell.volts(rate));
            lowest = Math.min(lowest, cell.volts(rate));
            fuseBlown |= cell.celsius() > FUSE_CELSIUS;
        }
        charging.watch(seconds, highest);
        discharging.watch(seconds, -lowest);
    }
}
