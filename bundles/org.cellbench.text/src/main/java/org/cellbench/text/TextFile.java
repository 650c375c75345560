package org.cellbench.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;

/** Decodes a user's file: a byte-order mark, UTF-16 with or without one, UTF-8, and else Windows-1252. */
public final class TextFile {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TextFile() {}

    /**
     * A whole file, with LF line ends.
     *
     * @throws BadInputException if it is missing, unreadable or longer than {@code maxBytes}
     */
    public static String read(Path file, int maxBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw new BadInputException(
                        Location.of(file),
                        "The file is larger than " + maxBytes / 1024
                                + " KiB, the limit for its kind. Check that it is the right file, or split it.");
            }
            return decode(bytes);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static String decode(byte[] bytes) {
        String text = new String(bytes, charset(bytes));
        // Old DOS editors end a file with Ctrl-Z.
        return text.replaceAll("\\A\uFEFF+|\u001A\\z", "").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Says why a file could not be read, and what to do. */
    public static BadInputException unreadable(Path file, IOException cause) {
        String message;
        if (cause instanceof NoSuchFileException) {
            message = "There is no such file. Check the name and the folder.";
        } else if (cause instanceof AccessDeniedException) {
            message = "You may not read this file. Change its permissions.";
        } else if (Files.isDirectory(file)) {
            message = "This is a folder. Name a file in it.";
        } else {
            message =
                    "The file could not be read (" + cause.getMessage() + "). Check the disk, or copy the file again.";
        }
        return new BadInputException(Location.of(file), message);
    }

    /** UTF-16 or UTF-32, if a file's first four bytes show it. */
    public static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length >= 4) {
            int first = bytes[0] & 0xFF;
            int second = bytes[1] & 0xFF;
            if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0 && bytes[3] == 0)) {
                return Optional.of(
                        bytes[2] == 0 && bytes[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
            } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0 && bytes[2] == 0)) {
                return Optional.of(StandardCharsets.UTF_16BE);
            }
        }
        return Optional.empty();
    }

    private static Charset charset(byte[] bytes) {
        return wideCharset(bytes).orElseGet(() -> narrowCharset(bytes));
    }

    private static Charset narrowCharset(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS_1252;
        }
    }
}
