package org.cellbench.lab.internal.guardian;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest {
    @TempDir
    Path data;

    @Test
    void theWaitsDoubleUpToAMinute() {
        assertThat(IntStream.of(0, 1, 2, 4, 5, 100_000)
                        .mapToLong(count -> Restart.waitBefore(count).toSeconds()))
                .containsExactly(2L, 4L, 8L, 32L, 60L, 60L);
    }

    @Test
    void aServiceThatCannotReachItsInstrumentsIsTriedAgainAndOneWithBadInputIsNot() throws IOException {
        Files.createDirectories(GuardianLog.folder(data));
        List<String> command = List.of("sh", "-c", "echo try $CELLBENCH_RESTARTS; exit $((4 - CELLBENCH_RESTARTS))");
        Future<Void> impatient = new CompletableFuture<>() {
            @Override
            public Void get(long timeout, TimeUnit unit) throws TimeoutException {
                throw new TimeoutException();
            }
        };
        new Restart(
                        new Orders(0, data, "", "", List.of(), command),
                        Duration.ofDays(1),
                        new GuardianLog(data),
                        impatient)
                .until(() -> false);
        assertThat(GuardianLog.folder(data).resolve("service.log")).hasContent("try 1\ntry 2");
    }
}
