package org.cellbench.instrument.channel;

import java.util.Optional;
import org.cellbench.core.Location;

/**
 * What a channel can do, known from its drivers without touching an instrument.
 *
 * @param at the channel's line in the bench file
 * @param voltsResolution the step of its voltage readings while charging; 0 where unknown
 * @param shortestSampleSeconds the least time in which its instruments, shared as they are, give a sample
 */
public record Abilities(
        String channel,
        Location at,
        Optional<Output> supply,
        Optional<Output> load,
        double voltsResolution,
        boolean thermometer,
        int cellTaps,
        boolean chamber,
        double shortestSampleSeconds) {

    /**
     * The range of a supply or a load. An unknown maximum is infinite, and an unknown resolution or accuracy is 0.
     *
     * @param instrument for messages, such as "psu/1 (rigol-dp800)"
     * @param ampsResolution the smallest step of its current setting
     * @param voltsAccuracy how far its real voltage may be from the setting, at a few volts
     */
    public record Output(
            String instrument,
            double maxVolts,
            double maxAmps,
            double maxWatts,
            double ampsResolution,
            double voltsAccuracy) {}
}
