package org.cellbench.tests.safety;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.ChamberQueue;
import org.cellbench.engine.LiveRun;
import org.cellbench.engine.Progress;
import org.cellbench.engine.Scheduler;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.simulation.VirtualChannel;

/** A computer that runs one channel in virtual time: its processes die and start, and its guardian switches off. */
final class Computer {
    static final Duration GIVE_UP = Duration.ofMinutes(5);

    final VirtualTime time;
    final Program program;
    final Fixture fixture;
    final Disk disk;
    /** Called at the moment of a crash, before the disk forgets. */
    Runnable onCrash = () -> {};

    Runnable onResume = () -> {};
    Supplier<Checkpoint> leftOver;

    private final List<Instant> switchOffs = new ArrayList<>();
    private Optional<ChamberQueue> chamber = Optional.empty();
    private LiveRun run;
    private int process;
    private boolean alive;
    private int writesLeft = -1;
    private Runnable doom = () -> {};

    Computer(VirtualTime time, Program program, VirtualChannel cell, Optional<ChamberQueue> chamber) {
        this.time = time;
        this.program = program;
        this.fixture = new Fixture(time, cell);
        this.disk = new Disk(time);
        this.leftOver = disk::leftOver;
        this.chamber = chamber;
        this.run = launch();
    }

    /** Has started a plan on a half-full cell. */
    static Computer running(String plan) {
        return running(plan, Map.of());
    }

    static Computer running(String plan, Map<String, String> conditions) {
        Program program = Programs.compile(plan);
        Computer computer =
                new Computer(new VirtualTime(), program, Programs.cell(program, conditions, 1, 0), Optional.empty());
        computer.run().start();
        return computer;
    }

    private LiveRun launch() {
        int own = ++process;
        alive = true;
        BooleanSupplier living = () -> alive && own == process;
        BooleanSupplier mayWrite = () -> {
            if (living.getAsBoolean() && writesLeft >= 0 && writesLeft-- == 0) {
                doom.run();
            }
            return living.getAsBoolean();
        };
        Scheduler scheduler = time.whileAlive(living);
        return new LiveRun(
                program,
                new LiveRun.Station(new TrustingPort(fixture, scheduler, mayWrite), 0, chamber, GIVE_UP),
                scheduler,
                disk.journal(mayWrite));
    }

    LiveRun run() {
        return run;
    }

    Progress progress() {
        return run.progress();
    }

    boolean isAlive() {
        return alive;
    }

    /** Has something happen in place of a later write to the disk or to an instrument. */
    void afterWrites(int writes, Runnable crash) {
        writesLeft = writes;
        doom = crash;
    }

    /** The guardian needs so long, and keeps trying until a new process takes over. */
    void kill(double guardianSeconds) {
        die();
        int dead = process;
        time.after(guardianSeconds, () -> guard(dead));
    }

    private void guard(int dead) {
        if (dead == process && fixture.isReachable()) {
            fixture.switchOff();
            switchOffs.add(time.wallClock());
        } else if (dead == process) {
            time.after(1, () -> guard(dead));
        }
    }

    /** The instruments have another source of power, and go on. */
    void cutPower() {
        die();
        time.reboot();
    }

    private void die() {
        fixture.read();
        onCrash.run();
        alive = false;
        writesLeft = -1;
        disk.crash();
    }

    /** As {@code resume} or a service does: connects, switches off, and goes on with a run that was interrupted. */
    void resume() {
        fixture.switchOff();
        onResume.run();
        chamber = chamber.map(old -> new ChamberQueue(fixture.chamber.orElseThrow()));
        run = launch();
        run.restore(leftOver.get(), switchOffs);
        if (progress().state() == RunState.INTERRUPTED) {
            run.proceed("Continued.");
        }
    }
}
