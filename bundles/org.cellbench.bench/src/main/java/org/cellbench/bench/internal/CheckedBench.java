package org.cellbench.bench.internal;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.cellbench.bench.Bench;
import org.cellbench.bench.Breaker;
import org.cellbench.bench.Rig;
import org.cellbench.bench.internal.file.BenchFile;
import org.cellbench.bench.internal.file.ChannelEntry;
import org.cellbench.bench.internal.file.InstrumentEntry;
import org.cellbench.bench.internal.rig.ConnectedRig;
import org.cellbench.bench.internal.rig.LinkBreaker;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.bench.internal.station.Switchboard;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.instrument.channel.Abilities;

/** A bench file without errors. */
record CheckedBench(BenchFile file, List<Abilities> channels, Plugins plugins) implements Bench {
    @Override
    public String name() {
        return file.name();
    }

    @Override
    public Duration giveUpAfter() {
        return file.giveUpAfter();
    }

    @Override
    public List<Breaker> breakers(List<String> names, Map<String, String> drivers) {
        return LinkBreaker.of(file, Set.copyOf(names), drivers, plugins);
    }

    @Override
    public Rig connect(List<String> names, LongSupplier clock, Optional<Consumer<String>> trace) {
        Set<String> all =
                file.channels().stream().map(ChannelEntry::name).collect(Collectors.toCollection(LinkedHashSet::new));
        for (String name : names) {
            if (!all.contains(name)) {
                throw new BadInputException("The bench has no channel `" + name + "`. " + Nearest.hint(name, all));
            }
        }
        Set<String> wanted = Set.copyOf(names);
        List<ChannelEntry> chosen = file.channels().stream()
                .filter(channel -> wanted.contains(channel.name()))
                .toList();
        Set<String> used = chosen.stream()
                .flatMap(channel -> channel.uses().stream())
                .map(use -> use.connection().instrument())
                .collect(Collectors.toSet());
        List<InstrumentEntry> instruments = file.instruments().values().stream()
                .filter(entry -> used.contains(entry.name()))
                .toList();
        return ConnectedRig.connect(new Switchboard(instruments, plugins, clock, trace), chosen, plugins, clock);
    }
}
