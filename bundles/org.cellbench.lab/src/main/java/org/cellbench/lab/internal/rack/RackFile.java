package org.cellbench.lab.internal.rack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.cellbench.core.BadInputException;
import org.cellbench.text.TextFile;

/** A file that a rack writes. Readers never see half of it, and it never takes the place of someone else's file. */
final class RackFile {
    private final Path named;
    private final Path path;

    /** Every version of the file starts with {@code opening}. */
    RackFile(Path named, String opening) {
        this.named = named;
        path = named.toAbsolutePath().normalize();
        if (Files.exists(path) && !(Files.isRegularFile(path) && isEmptyOrStartsWith(opening))) {
            throw new BadInputException(
                    named + " is there already, and no rack wrote it. Choose another name, or remove it.");
        }
    }

    private boolean isEmptyOrStartsWith(String opening) {
        try (InputStream input = Files.newInputStream(path)) {
            String start = new String(input.readNBytes(opening.length()), StandardCharsets.UTF_8);
            return start.isEmpty() || start.equals(opening);
        } catch (IOException e) {
            throw TextFile.unreadable(named, e);
        }
    }

    boolean isAlso(RackFile other) {
        return path.equals(other.path);
    }

    void replace(String text) {
        Path draft = path.resolveSibling(
                "." + path.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Files.createDirectories(path.getParent());
            Files.move(Files.writeString(draft, text), path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new BadInputException(named + " cannot be written: " + reason(e) + ". Choose another place.");
        }
    }

    private static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? "its folder cannot be made" : reason;
    }
}
