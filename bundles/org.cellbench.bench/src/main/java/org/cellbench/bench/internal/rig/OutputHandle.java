package org.cellbench.bench.internal.rig;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.cellbench.bench.internal.file.Connection;
import org.cellbench.bench.internal.file.OutputEntry;
import org.cellbench.bench.internal.station.Attachment;
import org.cellbench.bench.internal.station.Priority;
import org.cellbench.bench.internal.station.Station;
import org.cellbench.core.Dimension;
import org.cellbench.core.Setpoint;
import org.cellbench.instrument.channel.ChannelException;
import org.cellbench.instrument.channel.ChannelException.Kind;
import org.cellbench.instrument.channel.Protection;
import org.cellbench.instrument.driver.Output;
import org.cellbench.instrument.link.InstrumentException;

/** A channel's supply or load. Its methods queue work on the instrument's link, whose thread alone changes its state. */
final class OutputHandle {
    /** Some units drop a command that comes too soon after another. */
    private static final int MOST_TRIES = 3;
    /** How often a live output is asked whether it is still on, when its current gives no cause for doubt. */
    private static final long CHECK_MICROS = 2_000_000;
    /** How long a link may be idle: watchdogs must be fed, and idle connections get dropped. */
    private static final long IDLE_MICROS = 4_000_000;

    private static final double DOUBTFUL_DROP = 0.8;
    private static final long NEVER = Long.MIN_VALUE;

    /** A reading and its time on the rig's clock. What was not asked for is 0. */
    record Timed(long micros, double volts, double amps) {}

    private final Station station;
    private final OutputEntry entry;
    private final LongSupplier clock;
    private final AtomicBoolean polling = new AtomicBoolean();
    private final Overcurrent overcurrent = new Overcurrent();
    private volatile boolean live;
    private volatile boolean doubted;
    private volatile long offMicros = NEVER;
    private volatile long checkedMicros;
    /** The current when the output was last known to be on. */
    private volatile double trustedAmps;

    OutputHandle(Station station, OutputEntry entry, LongSupplier clock) {
        this.station = station;
        this.entry = entry;
        this.clock = clock;
        this.checkedMicros = clock.getAsLong();
        station.whenMute(instrument -> {
            doubted = true;
            return live && offMicros == NEVER ? writeOff(instrument) : offMicros;
        });
    }

    boolean serves(Connection connection) {
        return entry.connection().isSamePort(connection);
    }

    /** Writes the off command at once, if the link is there. Its failure does not matter: confirming follows. */
    CompletionStage<Long> sendOff() {
        return station.submit(Priority.OFF, instrument -> {
            live = false;
            return writeOff(instrument);
        });
    }

    /** Follows {@link #sendOff}, and gives the time of the command that worked. */
    CompletableFuture<Long> confirmOff() {
        return station.submit(Priority.CONFIRM_OFF, instrument -> {
            live = false;
            if (offMicros == NEVER) {
                writeOff(instrument);
            }
            for (int tries = 1; output(instrument).isOn(); tries++) {
                if (tries == MOST_TRIES) {
                    throw InstrumentException.link("does not switch " + name() + " off. Switch it off by hand.");
                }
                offMicros = NEVER;
                writeOff(instrument);
            }
            checkedMicros = clock.getAsLong();
            return offMicros;
        });
    }

    /** Sets up and switches on, unless that is no longer wanted by then. Gives the time of the on command. */
    CompletableFuture<Long> start(Setpoint setpoint, Protection protection, Runnable stillWanted) {
        return station.submit(Priority.NORMAL, instrument -> {
            stillWanted.run();
            instrument.givingWay(same -> {
                if (setpoint.isOff()) {
                    output(same).prepareToListen(protection);
                } else {
                    output(same).prepare(setpoint, protection);
                }
                return setpoint;
            });
            expect(setpoint);
            return switchOn(instrument, stillWanted);
        });
    }

    /** Gives the time of the change; empty if the output must go off for it. */
    CompletableFuture<OptionalLong> adjust(Setpoint setpoint, Runnable stillWanted) {
        return station.submit(Priority.NORMAL, instrument -> {
            stillWanted.run();
            long before = clock.getAsLong();
            if (!output(instrument).adjust(setpoint)) {
                return OptionalLong.empty();
            }
            long changed = Math.max(before, instrument.lastWriteMicros());
            expect(setpoint);
            return instrument.givingWay(same -> {
                output(same).confirm();
                return OptionalLong.of(changed);
            });
        });
    }

    /** Reads the live output, and makes sure that it still is. */
    CompletableFuture<Timed> measure(boolean withVolts) {
        return station.submit(Priority.READING, instrument -> {
            Output output = output(instrument);
            long before = clock.getAsLong();
            Output.Reading reading = withVolts ? output.measure() : new Output.Reading(0, output.amps());
            long micros = Math.max(before, instrument.lastWriteMicros());
            if (live) {
                supervise(output, Math.abs(reading.amps()), micros);
            }
            return new Timed(micros, reading.volts(), reading.amps());
        });
    }

    CompletableFuture<Timed> volts() {
        return station.submit(Priority.READING, instrument -> {
            long before = clock.getAsLong();
            double volts = output(instrument).volts();
            return new Timed(Math.max(before, instrument.lastWriteMicros()), volts, 0);
        });
    }

    /** Asks an output that has not been asked lately whether it is on, and reports one that is but should not be. */
    void pollIfIdle(Consumer<ChannelException> strayOn) {
        if (clock.getAsLong() - checkedMicros < IDLE_MICROS || polling.getAndSet(true)) {
            return;
        }
        CompletableFuture<Boolean> stray = station.submit(Priority.NORMAL, instrument -> {
            boolean on = output(instrument).isOn();
            if (live && !on) {
                doubted = true;
            }
            return on && !live;
        });
        Futures.whenDone(stray, failure -> {
            checkedMicros = clock.getAsLong();
            polling.set(false);
            if (failure.isEmpty() && stray.join()) {
                strayOn.accept(
                        new ChannelException(Kind.READING, name() + " was found on, though it had been switched off."));
            }
        });
    }

    private long switchOn(Attachment instrument, Runnable stillWanted) throws InstrumentException {
        Output output = output(instrument);
        for (int tries = 1; tries < MOST_TRIES; tries++) {
            instrument.awaitTurn();
            stillWanted.run();
            live = true;
            offMicros = NEVER;
            long before = clock.getAsLong();
            output.switchOn();
            long onMicros = Math.max(before, instrument.lastWriteMicros());
            // An off command that came meanwhile must not wait for this reply.
            instrument.awaitTurn();
            stillWanted.run();
            if (output.isOn()) {
                checkedMicros = onMicros;
                return onMicros;
            }
            refuseIfTripped(output);
        }
        throw new ChannelException(
                Kind.REFUSED, name() + " does not go on. Look for a protection or an interlock on its panel.");
    }

    /** An output that has gone off reads no current, which could pass for the end of a charge. */
    private void supervise(Output output, double amps, long micros) throws InstrumentException {
        boolean dropped = amps < DOUBTFUL_DROP * trustedAmps;
        if (dropped || doubted || micros - checkedMicros >= CHECK_MICROS) {
            boolean on = output.isOn();
            // Some say that they are on while a protection holds them off.
            if (!on || amps < overcurrent.setAmps() / 2) {
                refuseIfTripped(output);
            }
            if (!on) {
                throw station.failedLately()
                        ? new ChannelException(Kind.LINK, name() + " was found off after its link had failed.")
                        : new ChannelException(
                                Kind.REFUSED,
                                name() + " went off by itself: a cut-off acted, or someone used its panel.");
            }
            doubted = false;
            offMicros = NEVER;
            checkedMicros = micros;
            trustedAmps = amps;
        }
        trustedAmps = Math.max(trustedAmps, amps);
        if (overcurrent.persists(amps, micros)) {
            throw new ChannelException(
                    Kind.REFUSED,
                    name() + " carries a current of " + Dimension.CURRENT.format(amps) + " though it is set to "
                            + Dimension.CURRENT.format(overcurrent.setAmps()) + ". Check its mode on the panel.");
        }
    }

    private void refuseIfTripped(Output output) throws InstrumentException {
        Optional<String> protection = output.tripped();
        if (protection.isPresent()) {
            throw new ChannelException(
                    Kind.REFUSED, name() + " has tripped: " + protection.get() + ". Check the cell and its wiring.");
        }
    }

    private void expect(Setpoint setpoint) {
        overcurrent.expect(setpoint);
        trustedAmps = setpoint.amps();
    }

    private long writeOff(Attachment instrument) throws InstrumentException {
        long before = clock.getAsLong();
        output(instrument).switchOff();
        if (offMicros == NEVER) {
            offMicros = Math.max(before, instrument.lastWriteMicros());
        }
        return offMicros;
    }

    private Output output(Attachment instrument) {
        return instrument.output(entry.connection().port(), entry.options());
    }

    private String name() {
        return entry.connection().toString();
    }
}
