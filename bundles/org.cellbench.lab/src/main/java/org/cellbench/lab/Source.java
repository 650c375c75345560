package org.cellbench.lab;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.exchange.ReadOptions;

/**
 * Where a test's data is.
 *
 * @param name a run's id, or the path of a data file
 * @param data the folder that a run's id refers to
 * @param options for a file
 */
public record Source(String name, Path data, ReadOptions options) {
    private static final int LONGEST_ID = 9;

    public static Source run(Path data, int id) {
        return new Source(String.valueOf(id), data, ReadOptions.NONE);
    }

    /** Empty for a run. A number is a run's id, unless there is no data folder and a file has that name. */
    public Optional<Path> file() {
        try {
            boolean id = !name.isEmpty()
                    && name.length() <= LONGEST_ID
                    && name.chars().allMatch(digit -> digit >= '0' && digit <= '9')
                    && (Files.exists(data) || !Files.isRegularFile(Path.of(name)));
            return id ? Optional.empty() : Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            throw new BadInputException("`" + name + "` is neither a run's id nor a file's name.");
        }
    }
}
