package org.cellbench.lab.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cellbench.bench.Bench;
import org.cellbench.bench.Rig;
import org.cellbench.engine.ChamberQueue;
import org.cellbench.engine.LiveRun;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.channel.Abilities;
import org.cellbench.instrument.channel.ChamberPort;
import org.cellbench.instrument.channel.ChannelPort;

/** A bench's rig with its clock, its chambers' queues and its trace. */
final class Connection implements AutoCloseable {
    private final BenchFile file;
    private final Bench bench;
    private final SystemScheduler scheduler;
    private final Optional<TraceLog> trace;
    private final Rig rig;
    private final Map<ChamberPort, ChamberQueue> chambers = new ConcurrentHashMap<>();

    private Connection(BenchFile file, Bench bench, SystemScheduler scheduler, Optional<TraceLog> trace, Rig rig) {
        this.file = file;
        this.bench = bench;
        this.scheduler = scheduler;
        this.trace = trace;
        this.rig = rig;
    }

    static Connection open(BenchFile file, Bench bench, List<String> channels, Optional<Path> traceFile) {
        Optional<TraceLog> trace = traceFile.map(TraceLog::new);
        SystemScheduler scheduler = new SystemScheduler();
        try {
            return new Connection(
                    file, bench, scheduler, trace, bench.connect(channels, scheduler::micros, trace.map(log -> log)));
        } catch (RuntimeException e) {
            scheduler.close();
            trace.ifPresent(TraceLog::close);
            throw e;
        }
    }

    BenchFile file() {
        return file;
    }

    Bench bench() {
        return bench;
    }

    List<Abilities> channels() {
        return rig.abilities();
    }

    ChannelPort port(String channel) {
        return rig.channels().stream()
                .filter(port -> port.name().equals(channel))
                .findFirst()
                .orElseThrow();
    }

    LiveRun newRun(Program program, RunJournal journal) {
        ChannelPort port = port(journal.header().channel());
        double tolerance = Channels.pick(channels(), List.of(port.name()))
                .get(0)
                .supply()
                .map(Abilities.Output::voltsAccuracy)
                .orElse(0.0);
        Optional<ChamberQueue> chamber =
                port.chamber().map(shared -> chambers.computeIfAbsent(shared, ChamberQueue::new));
        return new LiveRun(
                program, new LiveRun.Station(port, tolerance, chamber, bench.giveUpAfter()), scheduler, journal);
    }

    @Override
    public void close() {
        try (scheduler) {
            rig.close();
        } finally {
            trace.ifPresent(TraceLog::close);
        }
    }
}
