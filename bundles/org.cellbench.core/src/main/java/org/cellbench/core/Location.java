package org.cellbench.core;

import java.nio.file.Path;

/**
 * A place in a user's file.
 *
 * @param line from 1; 0 stands for the file as a whole
 */
public record Location(String file, int line) {
    public static Location of(Path file) {
        return new Location(file.toString(), 0);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
