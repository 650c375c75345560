package org.cellbench.tests.safety;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellbench.core.Sample;
import org.cellbench.core.UnreachableException;
import org.cellbench.core.run.Checkpoint;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.ChamberQueue;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.channel.ChamberPort;
import org.cellbench.instrument.simulation.VirtualChannel;
import org.cellbench.store.Store;
import org.cellbench.store.internal.SqliteStores;
import org.cellbench.tests.safety.Fixture.Mishap;

/** One seed of the fault campaign: a run, the troubles that befall it, and an operator who keeps it going. */
final class Trial {
    private static final int SAMPLES = 700;

    /** What may befall a run. */
    enum Trouble {
        LINK_LOSS,
        BAD_REPLIES,
        POWER_CYCLE,
        FRONT_PANEL,
        HEAT,
        KILL,
        POWER_CUT,
        DISK_ERROR,
        CLOCK_JUMP,
        SUSPEND,
        OPERATOR
    }

    final RandomPlan plan;
    final Computer computer;
    final Invariants invariants;
    final List<String> story = new ArrayList<>();
    final Map<Trouble, Integer> troubles = new EnumMap<>(Trouble.class);

    private final SplittableRandom random;
    private final VirtualTime time = new VirtualTime();
    private final Fixture fixture;
    private final Optional<Path> folder;
    private Optional<Store> store = Optional.empty();
    private boolean calm;

    /** With a folder, the run goes through the real store. */
    Trial(long seed, Optional<Path> folder) {
        this.random = new SplittableRandom(seed);
        this.folder = folder;
        this.plan = RandomPlan.draw(random);
        Program program = Programs.compile(plan.text());
        VirtualChannel cell = Programs.cell(program, plan.conditions(), seed, 1);
        ChamberPort chamber = new ChamberPort() {
            @Override
            public String name() {
                return "chamber";
            }

            @Override
            public CompletableFuture<Void> setTemperature(double celsius) {
                cell.setChamber(celsius);
                return CompletableFuture.completedFuture(null);
            }
        };
        computer = new Computer(time, program, cell, Optional.of(new ChamberQueue(chamber)));
        fixture = computer.fixture;
        fixture.chamber = Optional.of(chamber);
        invariants = new Invariants(computer);
    }

    Trial run() {
        folder.ifPresent(this::useRealStore);
        double seconds = SAMPLES * plan.periodSeconds();
        for (int left = random.nextInt(3, 25); left > 0; left--) {
            double at = random.nextDouble(seconds);
            // Troubles often come together, since that is where the bugs are.
            do {
                Trouble trouble = RandomPlan.pick(random, List.of(Trouble.values()));
                time.after(at, () -> befall(trouble));
                at += random.nextDouble(3);
            } while (random.nextInt(3) == 0);
        }
        computer.run().start();
        watch();
        tend();
        time.pass(seconds);
        finish();
        return this;
    }

    private void useRealStore(Path data) {
        store = Optional.of(new SqliteStores().write(data));
        computer.disk.copyTo(store.get().create(Programs.header(computer.program, "A1", time.wallClock())));
        computer.leftOver = () -> {
            store.orElseThrow().close();
            store = Optional.of(new SqliteStores().write(data));
            Checkpoint saved = store.get().run(1).checkpoint();
            computer.disk.copyTo(store.get().reopen(1));
            return saved;
        };
    }

    /** The truth is looked at between the run's own readings too. */
    private void watch() {
        if (fixture.isOn()) {
            fixture.read();
        }
        time.after(plan.periodSeconds() / 2, this::watch);
    }

    private void finish() {
        calm = true;
        computer.afterWrites(-1, () -> {});
        fixture.mishaps.clear();
        while (!computer.isAlive() || !fixture.isReachable() || time.micros() < computer.disk.failsUntil) {
            time.pass(1);
        }
        time.pass(70 + plan.periodSeconds());
        long sampled = computer.progress().micros();
        time.pass(2 * plan.periodSeconds());
        if (computer.progress().state() == RunState.RUNNING
                && computer.progress().micros() == sampled) {
            invariants.breaches.add("soundness: the run is running, and takes no samples");
        }
        halt(RunState.STOPPED);
        time.pass(5);
        fixture.read();
        List<Row> rows = new ArrayList<>();
        store.ifPresentOrElse(real -> readBack(real, rows), () -> rows.addAll(computer.disk.rows));
        invariants.audit(rows);
    }

    private void readBack(Store real, List<Row> rows) {
        try (real) {
            real.flush();
            real.run(1).rows(rows::add);
        }
        if (!rows.stream()
                .map(Row::sample)
                .toList()
                .equals(computer.disk.rows.stream().map(Row::sample).toList())) {
            invariants.breaches.add("samples: the store does not hold what was committed");
        }
        new SqliteStores()
                .verify(folder.orElseThrow(), Optional.empty())
                .findings()
                .forEach(finding -> invariants.breaches.add("samples: " + finding));
    }

    private double spell(double longest) {
        return Math.pow(longest, random.nextDouble()) - 0.9;
    }

    private void befall(Trouble trouble) {
        if (calm) {
            return;
        }
        troubles.merge(trouble, 1, Integer::sum);
        story.add(time.micros() / Sample.MICROS_PER_SECOND + " s: " + trouble);
        switch (trouble) {
            case LINK_LOSS -> disturb(() -> fixture.dropLink(spell(600)));
            case BAD_REPLIES -> disturb(this::spoilReplies);
            case POWER_CYCLE ->
                disturb(() -> {
                    fixture.switchOff();
                    fixture.dropLink(spell(30));
                });
            case FRONT_PANEL ->
                disturb(() -> {
                    fixture.turnUp(random.nextBoolean() ? 2 : 6);
                    invariants.unknownCurrent();
                });
            case HEAT -> heat();
            case KILL -> crash(() -> computer.kill(random.nextDouble(0.2, random.nextInt(4) == 0 ? 15 : 3)));
            case POWER_CUT -> crash(computer::cutPower);
            case DISK_ERROR -> computer.disk.failsUntil = time.micros() + VirtualTime.micros(spell(200));
            case CLOCK_JUMP -> {
                time.setClock(RandomPlan.pick(random, List.of(-86_400.0, -3600.0, -2.0, 2.0, 3600.0, 86_400.0)));
                invariants.clockWasSet();
            }
            case SUSPEND ->
                disturb(() -> {
                    double seconds = spell(300);
                    invariants.excuse(seconds);
                    time.sleep(seconds);
                });
            case OPERATOR -> operate();
        }
    }

    private void disturb(Runnable trouble) {
        invariants.disturbed();
        trouble.run();
    }

    private void spoilReplies() {
        Mishap mishap = RandomPlan.pick(random, List.of(Mishap.values()));
        int times = RandomPlan.pick(random, List.of(1, 1, 2, 7));
        fixture.mishaps.addAll(Collections.nCopies(times, mishap));

        IntStream.range(1, times).forEach(each -> invariants.disturbed());
    }

    /** The chamber runs away for a while. */
    private void heat() {
        fixture.read();
        fixture.cell.setChamber(85);
        time.after(random.nextDouble(300, 1500), () -> {
            fixture.read();
            fixture.cell.setChamber(20);
        });
    }

    private void crash(Runnable death) {
        if (computer.isAlive()) {
            computer.afterWrites(random.nextInt(12), () -> {
                story.add(time.micros() / Sample.MICROS_PER_SECOND + " s: the process dies");
                death.run();
                time.after(spell(300), this::restart);
            });
        }
    }

    private void restart() {
        if (fixture.isReachable() && time.micros() >= computer.disk.failsUntil) {
            story.add(time.micros() / Sample.MICROS_PER_SECOND + " s: resume");
            computer.resume();
        } else {
            time.after(2, this::restart);
        }
    }

    private void operate() {
        if (!computer.isAlive()) {
            return;
        }
        int choice = random.nextInt(20);
        story.add("  command " + choice);
        if (choice < 6) {
            computer.run().skipStep("Skipped.");
        } else if (choice == 6) {
            halt(RunState.STOPPED);
        } else if (choice < 12 && computer.run().idle().isDone()) {
            computer.run().amend(Programs.compile(plan.text()), List.of(), "Amended.");
        } else {
            halt(choice % 2 == 0 ? RunState.PAUSED : RunState.INTERRUPTED);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Virtual time passes only after this returns.
    private void halt(RunState state) {
        computer.run().halt(state, "operator", "Halted.");
    }

    /** Answers prompts, continues what is paused and clears faults, whether or not that is wise. */
    private void tend() {
        RunState state = computer.progress().state();
        if (computer.isAlive() && !calm) {
            computer.run().answer("Answered.");
            if (computer.run().idle().isDone() && state != RunState.FINISHED && state != RunState.STOPPED) {
                try {
                    computer.run().proceed("Continued.");
                    if (state == RunState.FAULTED && random.nextBoolean()) {
                        computer.run().skipStep("Skipped.");
                    }
                } catch (UnreachableException e) {
                    story.add("  cannot continue: " + e.getMessage());
                }
            }
        }
        time.after(spell(40 * plan.periodSeconds()), this::tend);
    }

    /** All that there is to know of it. */
    String account() {
        return plan.text() + plan.conditions() + "\n" + String.join("\n", story) + "\n"
                + computer.disk.events.stream()
                        .map(event ->
                                event.micros() / Sample.MICROS_PER_SECOND + " " + event.kind() + ": " + event.message())
                        .collect(Collectors.joining("\n"))
                + "\n" + String.join("\n", invariants.breaches);
    }
}
