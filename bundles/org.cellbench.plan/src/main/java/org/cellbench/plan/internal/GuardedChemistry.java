package org.cellbench.plan.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.chemistry.Climate;
import org.cellbench.chemistry.Duty;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Need;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;

/** A plugin's chemistry behind a time limit, so that one that throws or hangs spoils only the plans that use it. */
record GuardedChemistry(Chemistry plugin) implements Chemistry {
    private static final long PATIENCE_SECONDS = 20;
    private static final ExecutorService CALLERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "chemistry");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public String id() {
        try {
            return call(plugin::id);
        } catch (BadInputException e) {
            // Every plan asks for the ids, so a broken one must not spoil them all.
            return plugin.getClass().getName();
        }
    }

    @Override
    public String title() {
        return call(plugin::title);
    }

    @Override
    public Envelope envelope(Cell cell) {
        return call(() -> plugin.envelope(cell));
    }

    @Override
    public List<ChargeMethod> methods() {
        return call(plugin::methods).stream()
                .map(method -> new ChargeMethod(
                        method.name(),
                        method.summary(),
                        method.parameters(),
                        (cell, arguments, findings) ->
                                call(() -> method.recipe().build(cell, arguments, findings))))
                .toList();
    }

    @Override
    public void review(Cell cell, Findings findings) {
        run(() -> plugin.review(cell, findings));
    }

    @Override
    public void review(Cell cell, Duty duty, Findings findings) {
        run(() -> plugin.review(cell, duty, findings));
    }

    @Override
    public Optional<Climate> climate() {
        return call(plugin::climate);
    }

    @Override
    public Optional<Advice> advise(Cell cell, Need need) {
        return call(() -> plugin.advise(cell, need));
    }

    private void run(Runnable task) {
        call(Executors.callable(task, true));
    }

    private <T> T call(Callable<T> task) {
        Future<T> answer = CALLERS.submit(() -> Objects.requireNonNull(task.call(), "it gave no answer"));
        String name = "The chemistry plugin " + plugin.getClass().getName();
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new BadInputException(name + " failed: " + e.getCause() + ". Tell its author.");
        } catch (TimeoutException | InterruptedException e) {
            answer.cancel(true);
            throw new BadInputException(name + " did not answer within " + PATIENCE_SECONDS + " s. Tell its author.");
        }
    }
}
