package org.cellbench.tests.instruments;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.cellbench.bench.Bench;
import org.cellbench.bench.Rig;
import org.cellbench.bench.internal.BenchFiles;
import org.cellbench.bench.internal.station.Plugins;
import org.cellbench.core.Problems;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.Abilities;
import org.cellbench.instrument.channel.ChannelException;
import org.cellbench.instrument.channel.ChannelPort;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.scpi.internal.Profiles;
import org.cellbench.tests.TestRack;
import org.cellbench.transport.serial.internal.SerialTransport;
import org.cellbench.transport.tcp.internal.SocketTransport;

/** A rig in the test's own process, with the built-in drivers and transports, that keeps its traffic and warnings. */
final class TestRig implements AutoCloseable {
    static final Protection NICKEL = new Protection(0.8, 1.9, 3);
    static final Setpoint CHARGE = Setpoint.charge(0.5, 1.8);
    static final Setpoint DISCHARGE = Setpoint.discharge(0.4, 0.8);
    private static final long LONGEST_SECONDS = 60;

    final List<String> trace = new CopyOnWriteArrayList<>();
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Rig rig;

    TestRig(Plugins plugins, String benchText) {
        Problems problems = new Problems();
        Optional<Bench> bench = new BenchFiles(plugins).parse("bench.yaml", benchText, problems);
        problems.throwIfErrors();
        List<String> names =
                bench.orElseThrow().channels().stream().map(Abilities::channel).toList();
        rig = bench.orElseThrow().connect(names, TestRig::micros, Optional.of(trace::add));
        for (ChannelPort channel : rig.channels()) {
            channel.protect(NICKEL);
            channel.onWarning(warnings::add);
        }
    }

    static TestRig on(TestRack rack) {
        return on(rack, text -> text);
    }

    static TestRig on(TestRack rack, UnaryOperator<String> edit) {
        return new TestRig(builtIn(), edit.apply(rack.rack().benchFile()));
    }

    /** Adds settings to every instrument. */
    static UnaryOperator<String> with(String settings) {
        return text -> text.replace("address:", settings + ", address:");
    }

    static Plugins builtIn() {
        Plugins plugins = new Plugins();
        plugins.addCatalogue(new Profiles());
        plugins.addTransport(new SocketTransport());
        plugins.addTransport(new SerialTransport());
        return plugins;
    }

    static long micros() {
        return System.nanoTime() / 1000;
    }

    static <T> T await(CompletableFuture<T> future) {
        try {
            return future.get(LONGEST_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw (ChannelException) e.getCause();
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The future did not end", e);
        }
    }

    static ChannelException failure(CompletableFuture<?> future) {
        try {
            throw new AssertionError("A failure was expected, not " + await(future));
        } catch (ChannelException e) {
            return e;
        }
    }

    /** Reads until that fails. */
    static ChannelException nextFailure(ChannelPort channel) {
        for (long end = micros() + LONGEST_SECONDS * 1_000_000; micros() < end; pause(20)) {
            try {
                await(channel.read());
            } catch (ChannelException e) {
                return e;
            }
        }
        throw new AssertionError("The readings did not fail");
    }

    /** Does what the engine does after a failure, and gives the first sample under the setpoint. */
    static Sample recover(ChannelPort channel, Setpoint setpoint) {
        for (long end = micros() + LONGEST_SECONDS * 1_000_000; ; pause(50)) {
            try {
                await(channel.switchOff());
                await(channel.read());
                await(channel.apply(setpoint));
                return await(channel.read());
            } catch (ChannelException e) {
                if (e.kind() == ChannelException.Kind.REFUSED || micros() > end) {
                    throw e;
                }
            }
        }
    }

    static void pause(long millis) {
        LockSupport.parkNanos(millis * 1_000_000);
    }

    ChannelPort channel(int index) {
        return rig.channels().get(index);
    }

    /** What was sent to an instrument so far. The trace is written on another thread, so call it after closing. */
    List<String> sent(String instrument) {
        String mark = " " + instrument + " > ";
        return trace.stream()
                .filter(line -> line.contains(mark))
                .map(line -> line.substring(line.indexOf(mark) + mark.length()).replaceAll("(\\\\[rn])+$", ""))
                .toList();
    }

    @Override
    public void close() {
        rig.close();
    }
}
