package org.cellbench.lab.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cellbench.engine.VirtualRun;
import org.cellbench.lab.Campaign;
import org.cellbench.lab.Notice;
import org.cellbench.lab.RunStatus;
import org.cellbench.store.Store;

/** A campaign: the live benches and simulated runs of one caller, and the store that they share. */
final class Runs implements Campaign {
    private static final int MOST_NOTICES = 4096;
    private static final Duration POLL = Duration.ofMillis(20);

    private record Virtual(VirtualRun run, RunJournal journal, CompletableFuture<Void> done) {}

    private final Store store;
    private final List<ConnectedBench> benches = new CopyOnWriteArrayList<>();
    private final List<Virtual> simulated = new CopyOnWriteArrayList<>();
    private final BlockingQueue<Notice> notices = new ArrayBlockingQueue<>(MOST_NOTICES);
    private final ExecutorService cores =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), Threads.named("simulation"));

    private Runs(Store store) {
        this.store = store;
    }

    /** Sets a campaign going. If that fails half way, what had started is switched off and released. */
    static Runs begin(Store store, Consumer<Runs> starter) {
        Runs runs = new Runs(store);
        try {
            starter.accept(runs);
            return runs;
        } catch (RuntimeException e) {
            runs.close();
            throw e;
        }
    }

    Store store() {
        return store;
    }

    ConnectedBench add(ConnectedBench bench) {
        benches.add(bench);
        bench.subscribe(this::tell);
        return bench;
    }

    /** Queues a simulated run, which a core then takes from {@code prepare} to its end. */
    void add(VirtualRun run, RunJournal journal, Runnable prepare) {
        simulated.add(new Virtual(
                run,
                journal,
                CompletableFuture.runAsync(
                        () -> {
                            prepare.run();
                            run.run();
                        },
                        cores)));
    }

    void tell(Notice notice) {
        while (!notices.offer(notice)) {
            notices.poll();
        }
    }

    @Override
    public List<RunStatus> status() {
        return Stream.concat(
                        benches.stream().flatMap(bench -> bench.status().stream()),
                        simulated.stream().map(each -> each.journal.status(each.run.progress())))
                .sorted(Comparator.comparingInt(RunStatus::id))
                .toList();
    }

    @Override
    public boolean await(Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (!(benches.stream().allMatch(ConnectedBench::isIdle)
                && simulated.stream().allMatch(each -> each.done.isDone()))) {
            if (System.nanoTime() - deadline >= 0) {
                return false;
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        return true;
    }

    @Override
    public List<Notice> notices() {
        List<Notice> taken = new ArrayList<>();
        notices.drainTo(taken);
        return taken;
    }

    @Override
    public void answer(int run, String who, String text) {
        benches.stream().filter(bench -> bench.has(run)).forEach(bench -> bench.answer(run, who, text));
    }

    @Override
    public void interrupt() {
        benches.forEach(ConnectedBench::interrupt);
        simulated.forEach(each -> each.run.interrupt());
    }

    @Override
    public void close() {
        interrupt();
        try (store) {
            benches.forEach(ConnectedBench::close);
            CompletableFuture.allOf(simulated.stream().map(Virtual::done).toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            cores.shutdown();
        }
    }
}
