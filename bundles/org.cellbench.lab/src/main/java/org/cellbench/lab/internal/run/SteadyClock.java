package org.cellbench.lab.internal.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.cellbench.core.Sample;
import org.cellbench.engine.Scheduler;

/**
 * Monotonic time that goes on while the computer is suspended, as a cell's does. Java's own stands still then on Linux
 * and macOS. A sleep shows as a leap of the wall clock, and the system's uptime tells it from a clock that was set.
 */
final class SteadyClock {
    private static final long LEAP_MICROS = 500_000;

    private final LongSupplier awakeMicros;
    private final LongSupplier wallMicros;
    private final Supplier<OptionalLong> uptimeMicros;
    private final long origin;
    private final OptionalLong uptimeAtOrigin;
    private volatile long wallAhead;
    private volatile long slept;

    /** {@code uptimeMicros} includes sleep; it is empty where the first clock does so too. */
    SteadyClock(LongSupplier awakeMicros, LongSupplier wallMicros, Supplier<OptionalLong> uptimeMicros) {
        this.awakeMicros = awakeMicros;
        this.wallMicros = wallMicros;
        this.uptimeMicros = uptimeMicros;
        this.uptimeAtOrigin = uptimeMicros.get();
        this.origin = awakeMicros.getAsLong();
        this.wallAhead = wallMicros.getAsLong();
    }

    static SteadyClock system() {
        LongSupplier wall = () -> System.currentTimeMillis() * 1000;
        // Java reaches no uptime on macOS, so there a clock that is set forward passes for a sleep, which is the safe
        // side.
        boolean mac = System.getProperty("os.name", "").startsWith("Mac");
        return new SteadyClock(
                () -> System.nanoTime() / 1000,
                wall,
                mac ? () -> OptionalLong.of(wall.getAsLong()) : SteadyClock::uptime);
    }

    long micros() {
        long awake = awakeMicros.getAsLong() - origin;
        if (Math.abs(wallMicros.getAsLong() - awake - wallAhead) > LEAP_MICROS) {
            return afterLeap();
        }
        return awake + slept;
    }

    private synchronized long afterLeap() {
        OptionalLong uptime = uptimeMicros.get();
        long awake = awakeMicros.getAsLong() - origin;
        if (uptime.isPresent() && uptimeAtOrigin.isPresent()) {
            long asleep = uptime.getAsLong() - uptimeAtOrigin.getAsLong() - awake;
            // The uptime is coarse, and must not make this clock jitter.
            slept = asleep - slept > LEAP_MICROS / 2 ? asleep : slept;
        }
        wallAhead = wallMicros.getAsLong() - awake;
        return awake + slept;
    }

    Optional<Scheduler.Boot> boot() {
        return uptimeAtOrigin.isEmpty()
                ? Optional.empty()
                : firstWord("/proc/sys/kernel/random/boot_id")
                        .map(id -> new Scheduler.Boot(id, uptimeAtOrigin.getAsLong()));
    }

    private static OptionalLong uptime() {
        return firstWord("/proc/uptime").filter(seconds -> seconds.matches("\\d+\\.\\d+")).stream()
                .mapToLong(seconds -> Sample.toMicros(Double.parseDouble(seconds)))
                .findFirst();
    }

    private static Optional<String> firstWord(String file) {
        try (BufferedReader reader = Files.newBufferedReader(Path.of(file))) {
            return Optional.ofNullable(reader.readLine()).map(line -> line.split(" ", 2)[0]);
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }
}
