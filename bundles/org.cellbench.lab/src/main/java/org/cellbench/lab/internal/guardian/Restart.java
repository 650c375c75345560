package org.cellbench.lab.internal.guardian;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;

/** Starts a service again until one has taken over the bench, with waits that grow. */
final class Restart {
    /** How many restarts in a row came before a process, so that the waits also grow if each dies soon after its start. */
    private static final String COUNT = "CELLBENCH_RESTARTS";

    private static final Duration STEADY = Duration.ofMinutes(10);
    private static final long FIRST_WAIT_SECONDS = 2;
    private static final long LONGEST_WAIT_SECONDS = 60;
    /** Done, bad input, Ctrl-C and SIGTERM: another try would be unwanted, or would end alike. */
    private static final Set<Integer> FINAL_EXITS = Set.of(0, 2, 130, 143);

    private final Orders orders;
    private final GuardianLog log;
    private final Future<?> cancelled;
    private int count;

    Restart(Orders orders, Duration engineLived, GuardianLog log, Future<?> cancelled) {
        this.orders = orders;
        this.log = log;
        this.cancelled = cancelled;
        String before = Objects.requireNonNullElse(System.getenv(COUNT), "");
        this.count = before.matches("\\d{1,6}") && engineLived.compareTo(STEADY) < 0 ? Integer.parseInt(before) : 0;
    }

    static Duration waitBefore(int restart) {
        return Duration.ofSeconds(Math.min(LONGEST_WAIT_SECONDS, FIRST_WAIT_SECONDS << Math.min(restart, 10)));
    }

    void until(BooleanSupplier takenOver) {
        boolean over = false;
        while (!over && !Chores.await(cancelled, waitBefore(count++))) {
            over = !Files.isDirectory(orders.data()) || takenOver.getAsBoolean() || tryOnce(takenOver);
        }
    }

    private boolean tryOnce(BooleanSupplier takenOver) {
        Path output = GuardianLog.folder(orders.data()).resolve("service.log");
        GuardianLog.rotate(output);
        ProcessBuilder builder = new ProcessBuilder(orders.restart())
                .redirectInput(Launch.nothing())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()));
        builder.environment().put(COUNT, Integer.toString(count));
        try {
            Process engine = builder.start();
            log.note("restart", "The service is started again, as process " + engine.pid() + ".");
            CompletableFuture<Process> exit = engine.onExit();
            while (!Chores.await(exit, Duration.ofMillis(500))) {
                if (cancelled.isDone() || takenOver.getAsBoolean()) {
                    return true;
                }
            }
            log.note("restart", "It ended with exit code " + engine.exitValue() + ". See " + output + ".");
            return FINAL_EXITS.contains(engine.exitValue());
        } catch (IOException e) {
            log.note("restart", "The service could not be started: " + e.getMessage());
            return false;
        }
    }
}
