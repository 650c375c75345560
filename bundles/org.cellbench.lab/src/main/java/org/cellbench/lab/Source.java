package org.cellbench.lab;

import java.nio.file.Path;
import org.cellbench.exchange.ReadOptions;

/**
 * Where a test's data is.
 *
 * @param name a run's id, or the path of a data file
 * @param data the folder that a run's id refers to
 * @param options for a file
 */
public record Source(String name, Path data, ReadOptions options) {
    public static Source run(Path data, int id) {
        return new Source(String.valueOf(id), data, ReadOptions.NONE);
    }
}
