package org.cellbench.bench.internal.rig;

import java.util.OptionalLong;
import org.cellbench.core.Setpoint;

/**
 * Confirms an output's mode by measuring, since some answer wrongly when asked. A load in the wrong mode, or a knob that
 * was turned, shows as a current far above the setting.
 */
final class Overcurrent {
    private static final double FACTOR = 1.25;
    private static final double OFFSET_AMPS = 0.05;
    /** An instrument's readings may lag a lower setting by this much. */
    private static final long LAG_MICROS = 2_000_000;

    private Setpoint setpoint = Setpoint.OFF;
    private OptionalLong since = OptionalLong.empty();

    synchronized void expect(Setpoint next) {
        if (next.amps() < setpoint.amps() / FACTOR || next.mode() != setpoint.mode()) {
            since = OptionalLong.empty();
        }
        setpoint = next;
    }

    synchronized double setAmps() {
        return setpoint.amps();
    }

    synchronized boolean persists(double amps, long micros) {
        // At a set power or resistance the current follows the cell.
        if (setpoint.level() > 0 || amps <= FACTOR * setpoint.amps() + OFFSET_AMPS) {
            since = OptionalLong.empty();
            return false;
        }
        since = OptionalLong.of(since.orElse(micros));
        return micros - since.getAsLong() >= LAG_MICROS;
    }
}
