package org.cellbench.lab.internal.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropinFoldersTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsPassedOnOnlyOnceItHasStoppedGrowing() throws IOException {
        DropinFolders folders = new DropinFolders(List.of(folder));
        Path file = folder.toRealPath().resolve("supply.yaml");
        for (int part = 0; part < 10; part++) {
            Files.writeString(file, "more\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            assertThat(folders.settled()).isEmpty();
        }
        assertThat(folders.settled()).isEmpty();
        assertThat(folders.settled()).containsOnlyKeys(file);
    }

    @Test
    void aFileThatIsDeletedAndWrittenAgainIsNeverMissed() throws IOException {
        Path file = Files.writeString(folder.toRealPath().resolve("driver.jar"), "old");
        DropinFolders folders = new DropinFolders(List.of(folder, folder.resolve(".")));
        Map<Path, String> before = folders.present();
        IntStream.range(0, 3).forEach(look -> assertThat(folders.settled()).isEqualTo(before));

        Files.delete(file);
        assertThat(folders.settled()).isEqualTo(before);
        Files.writeString(file, "newer");
        assertThat(folders.settled()).isEqualTo(before);
        assertThat(folders.settled()).isEqualTo(before);
        assertThat(folders.settled()).containsOnlyKeys(file).isNotEqualTo(before);
    }

    @Test
    void notesAndUnfinishedDownloadsAreNoDropins() throws IOException {
        for (String name : List.of("README", ".driver.jar", "driver.jar.part", "supply.yaml~", "notes.txt")) {
            Files.writeString(folder.resolve(name), "");
        }
        assertThat(new DropinFolders(List.of(folder, folder.resolve("absent"))).present())
                .isEmpty();
    }
}
