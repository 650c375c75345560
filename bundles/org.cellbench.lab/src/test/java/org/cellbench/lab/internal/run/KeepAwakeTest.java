package org.cellbench.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class KeepAwakeTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(120)
    void oneInhibitorRunsForAsLongAsItIsWanted() throws IOException, InterruptedException {
        Path pids = Files.createFile(folder.resolve("pids"));
        try (KeepAwake awake =
                new KeepAwake(List.of("sh", "-c", "echo $$ >>\"$0\"; exec \"$1\"", pids.toString()), false)) {
            assertThat(awake.obstacle()).isEmpty();
            awake.want(true);
            awake.want(true);
            while (Files.readAllLines(pids).size() < 2) {
                Thread.sleep(10);
            }
            ProcessHandle holder = ProcessHandle.of(
                            Long.parseLong(Files.readAllLines(pids).get(1)))
                    .orElseThrow();
            assertThat(holder.isAlive()).isTrue();
            awake.want(false);
            holder.onExit().join();
            assertThat(Files.readAllLines(pids)).hasSize(2);
        }
    }

    @Test
    void itSaysWhyItCannot() {
        assertThat(new KeepAwake(List.of(), false).obstacle().orElseThrow())
                .contains("systemd is not running", "Turn sleep off");
        assertThat(new KeepAwake(List.of("false"), false).obstacle().orElseThrow())
                .contains("is refused");
        assertThat(new KeepAwake(List.of(folder.resolve("absent").toString()), false)
                        .obstacle()
                        .orElseThrow())
                .contains("is missing");
    }
}
