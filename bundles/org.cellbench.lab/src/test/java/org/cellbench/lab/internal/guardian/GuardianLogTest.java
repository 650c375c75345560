package org.cellbench.lab.internal.guardian;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardianLogTest {
    @TempDir
    Path data;

    @Test
    void aLineTornByAPowerCutHidesNoOther() throws IOException {
        Files.createDirectories(GuardianLog.folder(data));
        Files.writeString(
                GuardianLog.folder(data).resolve("guardian.log"),
                "2026-01-01T00:00:00Z\toff\tA1\n2026-01-0\0\0\toff\tA1\n2026-01-02T00:00:00Z\tengine\tA1\n2026-01-03T00:00:00Z\toff\tB 2\n");
        assertThat(new GuardianLog(data).switchOffs())
                .isEqualTo(Map.of(
                        "A1", List.of(Instant.parse("2026-01-01T00:00:00Z")),
                        "B 2", List.of(Instant.parse("2026-01-03T00:00:00Z"))));
    }
}
