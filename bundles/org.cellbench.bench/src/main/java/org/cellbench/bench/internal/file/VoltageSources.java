package org.cellbench.bench.internal.file;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cellbench.bench.internal.sensor.Correction;
import org.cellbench.instrument.driver.Rating;

/**
 * Which instrument reads a channel's cell, in each kind of step.
 *
 * @param listens at rest, an output must be on at no current to read the cell
 */
public record VoltageSources(Connection charging, Connection discharging, Connection resting, boolean listens) {
    /** Readings this fine show a nickel cell's peak, so the supply's own are used: they come with its current. */
    private static final double FINE_ENOUGH = 0.001;

    static VoltageSources choose(ChannelEntry channel, Function<Connection, Rating> ratings) {
        Predicate<OutputEntry> readsWhenOff = output ->
                output.readsWhenOff().orElse(ratings.apply(output.connection()).readsWhenOff());
        Optional<OutputEntry> named = channel.voltmeter()
                .flatMap(meter -> channel.outputs().stream()
                        .filter(output -> output.connection().isSamePort(meter))
                        .findFirst());
        if (channel.voltmeter().isPresent() && named.isEmpty()) {
            return only(channel.voltmeter().get(), false);
        }
        // A load sits on the cell with no diode between, and draws nothing through its leads while it is off.
        OutputEntry best = named.or(() -> channel.load().filter(readsWhenOff))
                .or(() -> channel.supply().filter(readsWhenOff))
                .or(channel::load)
                .or(channel::supply)
                .orElseThrow();
        Connection resting = best.connection();
        boolean listens = !readsWhenOff.test(best);
        // One line cannot correct two instruments.
        if (!listens && (named.isPresent() || !channel.calibration().volts().equals(Correction.NONE))) {
            return only(resting, false);
        }
        Connection supply = channel.supply().map(OutputEntry::connection).orElse(resting);
        double coarseness = ratings.apply(supply).voltsResolution();
        boolean bettered = !listens
                && coarseness > Math.max(FINE_ENOUGH, ratings.apply(resting).voltsResolution());
        return new VoltageSources(
                bettered ? resting : supply,
                channel.load().map(OutputEntry::connection).orElse(resting),
                resting,
                listens);
    }

    private static VoltageSources only(Connection source, boolean listens) {
        return new VoltageSources(source, source, source, listens);
    }
}
