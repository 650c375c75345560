package org.cellbench.plan.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.plan.LibraryPlan;

/** The ready plans that ship with the product. */
final class Library {
    private static final Pattern TITLE = Pattern.compile("(?m)^plan: *(.+)$");

    private Library() {}

    static List<LibraryPlan> plans() {
        return resource("library/index.txt")
                .lines()
                .map(name -> {
                    String text = resource("library/" + name + ".yaml");
                    Matcher title = TITLE.matcher(text);
                    return new LibraryPlan(name, title.find() ? title.group(1) : name, text);
                })
                .toList();
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Library.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
