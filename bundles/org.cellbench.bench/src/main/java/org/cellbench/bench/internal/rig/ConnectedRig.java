package org.cellbench.bench.internal.rig;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import org.cellbench.bench.Rig;
import org.cellbench.bench.internal.file.ChannelEntry;
import org.cellbench.bench.internal.file.Connection;
import org.cellbench.bench.internal.file.Known;
import org.cellbench.bench.internal.file.OutputEntry;
import org.cellbench.bench.internal.file.Wiring;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.bench.internal.station.Station;
import org.cellbench.bench.internal.station.Switchboard;
import org.cellbench.core.Problems;
import org.cellbench.core.UnreachableException;
import org.cellbench.instrument.channel.Abilities;
import org.cellbench.instrument.channel.ChannelPort;
import org.cellbench.instrument.channel.Switching;

/** The instruments of some channels, connected and checked against the bench file. */
public final class ConnectedRig implements Rig {
    /** Enough for the job under way and one reconnect to time out, at the usual timeout. */
    private static final long CLOSE_SECONDS = 15;

    private final Switchboard switchboard;
    private final List<RigChannel> channels;
    private final List<Abilities> abilities;
    private final AtomicBoolean closed = new AtomicBoolean();

    private ConnectedRig(Switchboard switchboard, List<ChannelEntry> entries, Wiring wiring, LongSupplier clock) {
        this.switchboard = switchboard;
        Sensors sensors = new Sensors(switchboard, clock);
        channels = entries.stream()
                .map(entry -> new RigChannel(entry, wiring.sources(entry), switchboard, sensors, clock))
                .toList();
        abilities = wiring.abilities();
    }

    /** Connects to all of the switchboard's instruments side by side. The switchboard is closed if that fails. */
    public static Rig connect(
            Switchboard switchboard, List<ChannelEntry> entries, Plugins plugins, LongSupplier clock) {
        try {
            List<String> unreachable = failures(
                    switchboard.stations().stream().map(Station::connect).toList());
            Problems problems = new Problems();
            Map<String, Known> known = new HashMap<>();
            for (Station station : switchboard.stations()) {
                station.answered()
                        .ifPresent(found -> new Verdict(station.entry(), found, plugins)
                                .check(problems)
                                .ifPresent(fit -> known.put(station.entry().name(), fit)));
            }
            Wiring wiring = new Wiring(entries, known);
            wiring.check(problems);
            if (!unreachable.isEmpty() || problems.hasErrors()) {
                switchOffWhatAnswers(switchboard, entries, known, clock);
                refuse(unreachable);
                problems.throwIfErrors();
            }
            ConnectedRig rig = new ConnectedRig(switchboard, entries, wiring, clock);
            refuse(failures(rig.switchOff()));
            switchboard.every(Duration.ofSeconds(1), () -> rig.channels.forEach(RigChannel::poll));
            return rig;
        } catch (RuntimeException e) {
            switchboard.close();
            throw e;
        }
    }

    @Override
    public List<ChannelPort> channels() {
        return List.copyOf(channels);
    }

    @Override
    public List<Abilities> abilities() {
        return abilities;
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        switchboard.stations().forEach(Station::endBackOff);
        Futures.ended(Futures.all(switchOff()))
                .completeOnTimeout(false, CLOSE_SECONDS, TimeUnit.SECONDS)
                .join();
        switchboard.close();
    }

    /** No engine is there to try again before and after a run, so one lost reply is borne here. */
    private List<CompletableFuture<Switching>> switchOff() {
        return channels.stream()
                .map(channel -> channel.switchOff().exceptionallyCompose(failure -> channel.switchOff()))
                .toList();
    }

    /** An earlier run may have left them on, and one missing instrument is no reason to leave them so. */
    private static void switchOffWhatAnswers(
            Switchboard switchboard, List<ChannelEntry> entries, Map<String, Known> known, LongSupplier clock) {
        List<CompletableFuture<Long>> offs = new ArrayList<>();
        for (OutputEntry output :
                entries.stream().flatMap(entry -> entry.outputs().stream()).toList()) {
            Connection port = output.connection();
            Known instrument = known.get(port.instrument());
            if (instrument != null
                    && instrument.model().port(port.role(), port.port()).isPresent()) {
                offs.add(new OutputHandle(switchboard.station(port.instrument()), output, clock).confirmOff());
            }
        }
        Futures.ended(Futures.all(offs)).join();
    }

    private static List<String> failures(List<? extends CompletableFuture<?>> futures) {
        return futures.stream()
                .map(future -> future.handle((value, failure) -> Optional.ofNullable(failure))
                        .join())
                .flatMap(Optional::stream)
                .map(failure -> String.valueOf(Futures.cause(failure).getMessage()))
                .distinct()
                .toList();
    }

    private static void refuse(List<String> failures) {
        if (!failures.isEmpty()) {
            throw new UnreachableException(String.join("\n", failures));
        }
    }
}
