package org.cellbench.engine;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.internal.ChannelLogic;
import org.cellbench.engine.internal.Outcome;
import org.cellbench.engine.internal.Trip;
import org.cellbench.engine.program.Program;
import org.cellbench.engine.program.Request;
import org.cellbench.instrument.channel.ChannelException;
import org.cellbench.instrument.channel.ChannelPort;

/**
 * A run on a real channel. It has no thread of its own: it acts when the scheduler or an instrument's link calls back.
 * Any thread may command it.
 */
public final class LiveRun {
    /** A sample this late, or a reading this slow, is treated as lost: the computer was asleep or stalled. */
    private static final long STALE_MICROS = 15_000_000;

    private static final long RETRY_OFF_MICROS = 2_000_000;

    /**
     * The channel and what surrounds it.
     *
     * @param supplyToleranceVolts how far the supply may be above its setting
     * @param giveUpAfter for how long a lost instrument is tried again
     */
    public record Station(
            ChannelPort port, double supplyToleranceVolts, Optional<ChamberQueue> chamber, Duration giveUpAfter) {}

    private final Station station;
    private final ChannelPort port;
    private final Scheduler scheduler;
    private final Journal journal;
    private final Gap gap;

    private ChannelLogic logic;
    /** The scheduler's time at the start of the run. */
    private long originMicros;
    /** Rises whenever the run changes course, so that replies to what it asked before are dropped. */
    private long turn;

    private long askedMicros = -1;
    private boolean prompted;
    private boolean storeFailed;
    private boolean confirmedOff = true;
    private CompletableFuture<Progress> idle = new CompletableFuture<>();

    public LiveRun(Program program, Station station, Scheduler scheduler, Journal journal) {
        this.station = station;
        this.port = station.port();
        this.scheduler = scheduler;
        this.journal = journal;
        this.gap = new Gap(station.giveUpAfter());
        this.logic = logicFor(program);
        port.protect(program.protection());
        station.chamber().ifPresent(queue -> queue.join(this));
    }

    /** The port calls from a link's thread, and may hold a lock of its own. */
    private void warn(String warning) {
        scheduler.at(scheduler.micros(), () -> note("warning", warning));
    }

    private ChannelLogic logicFor(Program program) {
        return new ChannelLogic(program, new ChannelLogic.Wiring(station.supplyToleranceVolts(), true), journal);
    }

    public synchronized void start() {
        originMicros = scheduler.micros();
        port.onWarning(this::warn);
        begin();
    }

    /** Takes up a run from its last checkpoint, with the outputs off; {@link #proceed} then goes on with it. */
    public synchronized void restore(Checkpoint saved) {
        logic.restore(saved);
        // Only the wall clock outlives a process. If it was set back, the outage counts as nothing.
        long away = Math.max(0, ChronoUnit.MICROS.between(saved.wallClock(), scheduler.wallClock()));
        originMicros = scheduler.micros() - saved.micros() - away;
        port.onWarning(this::warn);
        idle.complete(logic.progress());
    }

    /** Goes on after a pause or an interruption, or clears a fault. */
    public synchronized void proceed(String message) {
        if (!idle.isDone()
                || logic.outcome().state() == RunState.FINISHED
                || logic.outcome().state() == RunState.STOPPED) {
            throw new BadInputException("The run on " + port.name() + " is "
                    + logic.outcome().state().word() + ", so it cannot be continued.");
        }
        long away = now() - logic.progress().micros();
        logic.resume(
                now(),
                message + " Nothing was measured for " + Numbers.duration(Math.max(0, away) / Sample.MICROS_PER_SECOND)
                        + ".");
        station.chamber().ifPresent(queue -> queue.join(this));
        idle = new CompletableFuture<>();
        storeFailed = false;
        gap.reset();
        begin();
    }

    private void begin() {
        turn++;
        watchForStalls(idle);
        if (confirmedOff) {
            read();
        } else {
            lose(new ChannelException(ChannelException.Kind.LINK, "The outputs are not yet confirmed off."));
        }
    }

    /** Switches off and leaves the run paused, stopped or interrupted. Does nothing to a run that has ended. */
    public synchronized CompletableFuture<Progress> halt(RunState state, String reason, String message) {
        RunState now = logic.outcome().state();
        boolean stoppable =
                state == RunState.STOPPED && now != RunState.FINISHED && now != RunState.STOPPED && idle.isDone();
        if (now == RunState.RUNNING || stoppable) {
            idle = idle.isDone() ? new CompletableFuture<>() : idle;
            logic.end(new Outcome(state, reason, message));
            shutOff();
        }
        return idle;
    }

    public synchronized void skipStep(String message) {
        logic.note(now(), "skip", message);
        logic.skipStep();
    }

    /** Answers the prompt that the run waits at, and says whether there was one. */
    public synchronized boolean answer(String message) {
        if (logic.request().filter(Request.Prompt.class::isInstance).isEmpty()) {
            return false;
        }
        logic.note(now(), "answer", message);
        logic.release();
        return true;
    }

    /** Puts another program in place of that of a run that is not running. It must have the step that is under way. */
    public synchronized void amend(Program program, List<Event> evidence, String message) {
        if (!idle.isDone()) {
            throw new IllegalStateException("The run is still running");
        }
        ChannelLogic amended = logicFor(program);
        amended.restore(logic.checkpoint(scheduler.wallClock()));
        logic = amended;
        port.protect(program.protection());
        evidence.forEach(event -> logic.note(now(), event.kind(), event.message()));
        logic.note(now(), "amend", message);
        save();
    }

    /** Puts something into the run's events. */
    public synchronized void note(String kind, String message) {
        logic.note(now(), kind, message);
    }

    public synchronized Progress progress() {
        return logic.progress();
    }

    /** Completes once the run is no longer running, and switching off has been tried. */
    public synchronized CompletableFuture<Progress> idle() {
        return idle;
    }

    /** Whether a run that is not running is known to have its outputs off. If not, it keeps trying. */
    public synchronized boolean isConfirmedOff() {
        return confirmedOff;
    }

    private long now() {
        return scheduler.micros() - originMicros;
    }

    private void read() {
        askedMicros = now();
        then(port::read, this::accept, this::lose);
    }

    private void accept(Sample sample) {
        askedMicros = -1;
        Sample timed = sample.at(sample.micros() - originMicros);
        if (!gap.isOpen() && timed.micros() - logic.dueMicros() > STALE_MICROS) {
            lose(stalled());
            return;
        }
        gap.close(timed.micros()).ifPresent(message -> logic.note(timed.micros(), "gap", message));
        gap.steady();
        logic.accept(timed);
        if (logic.outcome().state() != RunState.RUNNING) {
            shutOff();
        } else if (logic.mustSwitch()) {
            askedMicros = now();
            confirmedOff = false;
            then(
                    () -> port.apply(logic.setpoint()),
                    switching -> {
                        askedMicros = -1;
                        logic.switched(
                                switching.oldEndedMicros() - originMicros, switching.newBeganMicros() - originMicros);
                        carryOn();
                    },
                    this::lose);
        } else {
            carryOn();
        }
    }

    private void carryOn() {
        serveRequest();
        if (!save()) {
            logic.end(new Outcome(
                    RunState.PAUSED,
                    "store-failed",
                    "The store cannot be written, so the run is paused. Free some space, then continue it."));
            shutOff();
        } else if (logic.dueMicros() <= now()) {
            read();
        } else {
            later(logic.dueMicros(), this::read);
        }
    }

    private void serveRequest() {
        Request request = logic.request().orElse(null);
        if (request instanceof Request.Prompt prompt && !prompted) {
            logic.note(now(), "prompt", prompt.message());
        } else if (request instanceof Request.Chamber wanted
                && station.chamber().orElseThrow().isSetTo(this, wanted.celsius())) {
            logic.note(
                    now(), "chamber", "The chamber is set to " + Dimension.TEMPERATURE.format(wanted.celsius()) + ".");
            logic.release();
        }
        prompted = request instanceof Request.Prompt;
    }

    private boolean save() {
        if (!storeFailed) {
            try {
                long behind = Math.max(0, now() - logic.progress().micros());
                journal.checkpoint(logic.checkpoint(scheduler.wallClock().minus(behind, ChronoUnit.MICROS)));
            } catch (UnreachableException e) {
                storeFailed = true;
            }
        }
        return !storeFailed;
    }

    /** A reading or a setting has failed. The outputs go off, and stay off until readings are back. */
    private void lose(ChannelException cause) {
        turn++;
        askedMicros = -1;
        long counted = Math.min(now(), logic.dueMicros() + Gap.ASSUMED_MICROS);
        if (!gap.isOpen()) {
            logic.note(now(), "gap", "Readings are missing, so the outputs go off: " + cause.getMessage());
        }
        Optional<Trip> last = gap.fail(now(), counted, logic.setpoint(), cause);
        if (last.isPresent()) {
            logic.fault(last.get());
            shutOff();
            return;
        }
        then(
                port::switchOff,
                switching -> {
                    long off = switching.oldEndedMicros() - originMicros;
                    confirmedOff = true;
                    logic.lostReadings(Math.min(off, gap.countedMicros()), off);
                    gap.switchedOff(off);
                    save();
                    later(now() + gap.retryMicros(), this::read);
                },
                failure -> later(now() + gap.retryMicros(), () -> lose(failure)));
    }

    private void shutOff() {
        turn++;
        askedMicros = -1;
        // The command goes out before anything else is done.
        then(port::switchOff, switching -> settle(switching.oldEndedMicros() - originMicros, true), failure -> {
            logic.note(
                    now(),
                    "alarm",
                    "The outputs could not be confirmed off. Switch them off by hand: " + failure.getMessage());
            settle(now(), false);
            later(now() + RETRY_OFF_MICROS, this::keepSwitchingOff);
        });
    }

    private void settle(long offMicros, boolean confirmed) {
        confirmedOff = confirmed;
        long counted = Math.min(offMicros, gap.isOpen() ? gap.countedMicros() : logic.dueMicros() + Gap.ASSUMED_MICROS);
        if (counted < offMicros) {
            logic.lostReadings(counted, offMicros);
        } else {
            logic.switched(offMicros, offMicros);
        }
        if (!logic.outcome().isSuspended()) {
            station.chamber().ifPresent(queue -> queue.leave(this));
        }
        save();
        idle.complete(logic.progress());
    }

    private void keepSwitchingOff() {
        then(
                port::switchOff,
                switching -> {
                    confirmedOff = true;
                    logic.note(now(), "alarm", "The outputs are now confirmed off.");
                    save();
                },
                failure -> later(now() + RETRY_OFF_MICROS, this::keepSwitchingOff));
    }

    /** A port promises to answer in bounded time, but a cell must not rest on that promise. */
    private synchronized void watchForStalls(CompletableFuture<Progress> stretch) {
        if (!stretch.isDone()) {
            if (askedMicros >= 0 && now() - askedMicros > STALE_MICROS) {
                lose(stalled());
            }
            scheduler.at(scheduler.micros() + 1_000_000, () -> watchForStalls(stretch));
        }
    }

    private static ChannelException stalled() {
        return new ChannelException(
                ChannelException.Kind.LINK,
                "No reading came in time. The computer may have been asleep or overloaded.");
    }

    private void later(long micros, Runnable task) {
        long asked = turn;
        scheduler.at(originMicros + micros, () -> inTurn(asked, task));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // inTurn lets nothing escape.
    private <T> void then(Supplier<CompletableFuture<T>> request, Consumer<T> done, Consumer<ChannelException> failed) {
        long asked = turn;
        request.get()
                .whenComplete((result, failure) -> inTurn(asked, () -> {
                    if (failure == null) {
                        done.accept(result);
                    } else {
                        failed.accept(Gap.causeOf(failure));
                    }
                }));
    }

    /** Whatever goes wrong in here, the outputs go off. */
    private synchronized void inTurn(long asked, Runnable task) {
        if (asked != turn) {
            return;
        }
        try {
            task.run();
        } catch (CompletionException e) {
            lose(Gap.causeOf(e));
        } catch (RuntimeException | Error e) {
            boolean again = logic.outcome().reason().equals("internal-error");
            logic.fault(
                    new Trip("internal-error", "Cellbench itself failed, and switched off. Please report this: " + e));
            if (again) {
                idle.complete(logic.progress());
            } else {
                shutOff();
            }
        }
    }
}
