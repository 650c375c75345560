package org.cellbench.instrument.scpi.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.driver.Rating;
import org.cellbench.instrument.scpi.internal.profile.OutputPart.Range;
import org.cellbench.instrument.scpi.internal.profile.OutputPart.Terminals;

/**
 * What a setpoint means for one output: the numbers that its commands carry.
 *
 * @param volts a supply's limit, or a load's floor
 * @param level watts or ohms
 * @param maxVolts where over-voltage protection trips
 * @param maxAmps where over-current protection trips
 */
record Levels(double volts, double amps, double level, double maxVolts, double maxAmps) {
    /** A protection stands this far beyond what is regulated, so that it never trips in normal work. */
    private static final double VOLTS_MARGIN = 0.05;

    private static final double AMPS_MARGIN = 0.05;
    private static final double RELATIVE_MARGIN = 0.01;
    /** The floor lies a little below the lowest voltage, so that a step can still be seen to reach that. */
    private static final double FLOOR_MARGIN = 0.02;

    static Levels of(Setpoint setpoint, Protection protection, Rating rating) {
        double volts = setpoint.charges()
                ? Math.min(setpoint.limitVolts(), rating.maxVolts())
                : Math.max(
                        0, (setpoint.limitVolts() > 0 ? setpoint.limitVolts() : protection.minVolts()) - FLOOR_MARGIN);
        return new Levels(
                volts,
                setpoint.amps(),
                setpoint.level(),
                tripLevel(volts, VOLTS_MARGIN, Math.min(protection.maxVolts(), rating.maxVolts())),
                tripLevel(setpoint.amps(), AMPS_MARGIN, Math.min(protection.maxAmps(), rating.maxAmps())));
    }

    /** The first range that holds these levels, or else the last. */
    Optional<Range> range(Terminals terminals, boolean charging) {
        List<Range> ranges = terminals.ranges();
        return ranges.stream()
                .filter(range -> fit(range, charging))
                .findFirst()
                .or(() -> ranges.isEmpty() ? Optional.empty() : Optional.of(ranges.get(ranges.size() - 1)));
    }

    boolean fit(Range range, boolean charging) {
        return amps <= range.amps() && (charging ? volts : maxVolts) <= range.volts();
    }

    Map<String, Object> values(String port, Optional<Range> range) {
        return Map.of(
                "n", port,
                "volts", volts,
                "amps", amps,
                "watts", level,
                "ohms", level,
                "max-volts", maxVolts,
                "max-amps", maxAmps,
                "range", range.map(Range::name).orElse(""),
                "range-volts", range.map(Range::volts).filter(Double::isFinite).orElse(maxVolts),
                "range-amps", range.map(Range::amps).filter(Double::isFinite).orElse(maxAmps));
    }

    private static double tripLevel(double regulated, double margin, double limit) {
        double least = regulated + Math.max(margin, regulated * RELATIVE_MARGIN);
        return Double.isFinite(limit) ? Math.max(least, limit) : least;
    }
}
