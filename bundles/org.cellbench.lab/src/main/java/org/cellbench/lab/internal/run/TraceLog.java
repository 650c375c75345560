package org.cellbench.lab.internal.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;

/** The file that takes the instruments' traffic. The rig calls it from a thread that no link depends on. */
final class TraceLog implements Consumer<String>, AutoCloseable {
    private final PrintWriter out;
    private final boolean ownFile;

    /** Appends to a file, or writes to standard error if its name is {@code -}. */
    TraceLog(Path file) {
        ownFile = !file.toString().equals("-");
        try {
            out = ownFile
                    ? new PrintWriter(
                            Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND))
                    : new PrintWriter(System.err, false, StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new BadInputException(
                    Location.of(file), "The trace cannot be written here. Check the folder and its permissions.");
        }
    }

    @Override
    public void accept(String line) {
        out.println(line);
        out.flush();
    }

    @Override
    public void close() {
        if (ownFile) {
            out.close();
        }
    }
}
