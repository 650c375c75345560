package org.cellbench.lab.internal.guardian;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What guardians have done, in the data folder. Each line is a time, a word and a text, with tabs between them. */
public final class GuardianLog {
    private static final String OFF = "off";
    /** A disk that hangs must not hold a guardian up for longer. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private static final long MOST_BYTES = 4 << 20;

    private final Path file;

    public GuardianLog(Path data) {
        this.file = folder(data).resolve("guardian.log");
    }

    static Path folder(Path data) {
        return data.resolve("guardian");
    }

    void note(String kind, String text) {
        append(line(Instant.now(), kind, text));
    }

    void switchedOff(Map<String, Instant> channels) {
        append(channels.entrySet().stream()
                .map(channel -> line(channel.getValue(), OFF, channel.getKey()))
                .collect(Collectors.joining()));
    }

    /** For each channel, the times at which a guardian switched it off, in the order in which they came. */
    public Map<String, List<Instant>> switchOffs() {
        Map<String, List<Instant>> times = new HashMap<>();
        try {
            new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", 3))
                    .filter(parts -> parts.length == 3 && parts[1].equals(OFF))
                    .forEach(parts ->
                            time(parts[0]).ifPresent(times.computeIfAbsent(parts[2], any -> new ArrayList<>())::add));
        } catch (IOException e) {
            // Without a log, a resumed run says that it does not know.
        }
        return times;
    }

    /** A power cut may have torn the line. */
    private static Optional<Instant> time(String text) {
        try {
            return Optional.of(Instant.parse(text));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static String line(Instant at, String kind, String text) {
        return at + "\t" + kind + "\t" + text.replaceAll("\\p{Cntrl}", " ") + "\n";
    }

    private void append(String lines) {
        Chores.await(Chores.aside("log", () -> write(lines)), PATIENCE);
    }

    private synchronized void write(String lines) {
        try {
            Files.writeString(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            // The disk may be what killed the engine. Switching off does not depend on it.
        }
    }

    void rotate() {
        rotate(file);
    }

    /** Keeps a log from growing without end: one older part is kept beside it. */
    static void rotate(Path log) {
        if (log.toFile().length() > MOST_BYTES) {
            try {
                Files.move(log, Path.of(log + ".old"), StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                // It is tried again the next time.
            }
        }
    }
}
