package org.cellbench.instrument.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cellbench.core.run.Totals;

/**
 * The truth about a rack, free of measuring error, against which a run's figures can be held.
 *
 * @param seconds since the rack started
 * @param channels by name, in the bench's order
 * @param instruments by name
 */
public record RackLedger(double seconds, Map<String, CellAccount> channels, Map<String, Traffic> instruments) {
    /**
     * What happened to one cell.
     *
     * @param amps flowing now; positive charges
     * @param overlapSeconds for how long the supply and the load were on together
     * @param periods oldest first; the last may still be going on
     */
    public record CellAccount(
            Totals totals,
            boolean supplyOn,
            boolean loadOn,
            double volts,
            double amps,
            Extremes voltsSeen,
            Extremes celsiusSeen,
            double overlapSeconds,
            List<OnPeriod> periods) {

        public boolean isOn() {
            return supplyOn || loadOn;
        }
    }

    /** The lowest and the highest value so far. */
    public record Extremes(double lowest, double highest) {}

    /** A stretch of time for which an output was on, and the charge that went through the cell that way. */
    public record OnPeriod(boolean charges, double startSeconds, double seconds, double ampHours) {}

    /**
     * What one instrument was sent.
     *
     * @param rejected the first of the commands that it refused or lost, each with the reason
     */
    public record Traffic(long messages, long rejections, List<String> rejected) {}

    public CellAccount channel(String name) {
        return Objects.requireNonNull(channels.get(name), name);
    }

    public boolean isAnyOutputOn() {
        return channels.values().stream().anyMatch(CellAccount::isOn);
    }

    /** The rejected commands of all instruments, each after its instrument's name. */
    public List<String> rejected() {
        return instruments.entrySet().stream()
                .flatMap(entry -> entry.getValue().rejected.stream().map(command -> entry.getKey() + ": " + command))
                .toList();
    }
}
