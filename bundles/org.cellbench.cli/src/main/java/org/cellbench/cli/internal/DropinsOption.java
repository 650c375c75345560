package org.cellbench.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cellbench.core.BadInputException;

/**
 * The {@code --dropins} options, taken out of the arguments wherever they stand. They are needed before the command is
 * created, which is before picocli can parse anything.
 */
record DropinsOption(List<Path> folders, List<String> rest) {
    static final String NAME = "--dropins";

    static DropinsOption takeFrom(String... args) {
        List<Path> folders = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        Iterator<String> words = List.of(args).iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals(NAME)) {
                folders.add(folder(words.hasNext() ? words.next() : ""));
            } else if (word.startsWith(NAME + "=")) {
                folders.add(folder(word.substring(NAME.length() + 1)));
            } else {
                rest.add(word);
                if (word.equals("--")) {
                    words.forEachRemaining(rest::add);
                }
            }
        }
        return new DropinsOption(folders, rest);
    }

    private static Path folder(String name) {
        try {
            if (!name.isEmpty()) {
                return Path.of(name);
            }
        } catch (InvalidPathException e) {
            // The advice is the same.
        }
        throw new BadInputException(NAME + " needs the name of a folder.");
    }
}
