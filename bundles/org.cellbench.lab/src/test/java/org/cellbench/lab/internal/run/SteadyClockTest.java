package org.cellbench.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteadyClockTest {
    private static final long SECOND = 1_000_000;
    private static final long HOUR = 3600 * SECOND;

    private final AtomicLong awake = new AtomicLong(7 * SECOND);
    private final AtomicLong wall = new AtomicLong(500_000 * HOUR);
    private final AtomicLong uptime = new AtomicLong(9 * SECOND);
    private final SteadyClock clock = new SteadyClock(awake::get, wall::get, () -> OptionalLong.of(uptime.get()));

    private void suspend(long micros) {
        uptime.addAndGet(micros);
        wall.addAndGet(micros);
    }

    @Test
    void goesOnThroughASuspend() {
        suspend(HOUR);
        assertThat(clock.micros()).isEqualTo(HOUR);
        List.of(awake, wall, uptime).forEach(each -> each.addAndGet(SECOND));
        assertThat(clock.micros()).isEqualTo(HOUR + SECOND);
    }

    @ParameterizedTest
    @ValueSource(longs = {-HOUR, HOUR})
    void ignoresAClockThatIsSet(long jump) {
        wall.addAndGet(jump);
        assertThat(clock.micros()).isZero();
        suspend(10 * SECOND);
        assertThat(clock.micros()).isEqualTo(10 * SECOND);
    }

    @Test
    void whatCameDueDuringASuspendRunsOnWakingInOrder() {
        List<String> ran = new CopyOnWriteArrayList<>();
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        try (SystemScheduler scheduler = new SystemScheduler(clock)) {
            scheduler.at(3 * HOUR, () -> ran.add("later"));
            scheduler.at(HOUR, () -> done.complete(ran.add("second")));
            scheduler.at(HOUR / 2, () -> ran.add("first"));
            suspend(2 * HOUR);
            assertThat(done).succeedsWithin(Duration.ofMinutes(1));
        }
        assertThat(ran).containsExactly("first", "second");
    }
}
