package org.cellbench.plan;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.text.TextFile;
import org.cellbench.text.Yaml;

/**
 * A plan's text and the files that it names. Whatever is read is remembered, so that a run can keep its own copy and be
 * compiled again from that alone. Not thread-safe.
 */
public final class PlanFiles {
    /** The table of a lab's own cells: beside the plan, or wherever this environment variable points. */
    public static final String CELLS_VARIABLE = "CELLBENCH_CELLS";

    public static final int MOST_FILES = 200;

    private static final String CELLS_FILE = "cells.csv";
    private static final String LAB_CELLS = "$" + CELLS_VARIABLE;
    private static final int MAX_TABLE_BYTES = 8 << 20;

    private final String plan;
    private final boolean onDisk;
    private final Map<String, String> texts = new LinkedHashMap<>();

    private PlanFiles(String plan, boolean onDisk) {
        this.plan = plan;
        this.onDisk = onDisk;
    }

    public static PlanFiles onDisk(Path plan) {
        return new PlanFiles(plan.toString(), true);
    }

    /** Files by name, with no access to the disk. */
    public static PlanFiles of(String plan, Map<String, String> texts) {
        PlanFiles files = new PlanFiles(plan, false);
        files.texts.putAll(texts);
        return files;
    }

    /** A plan that is not saved yet, among the files of the current folder. */
    public static PlanFiles draft(String name, String text) {
        PlanFiles files = new PlanFiles(name, true);
        files.texts.put(name, text);
        return files;
    }

    /** The name of the plan itself. */
    public String plan() {
        return plan;
    }

    /** Every file that has been read. */
    public Map<String, String> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** The name of a file as another file refers to it. */
    public static String resolve(String from, String name) {
        try {
            return Path.of(from)
                    .resolveSibling(name.replace('\\', '/'))
                    .normalize()
                    .toString();
        } catch (InvalidPathException e) {
            throw new BadInputException("`" + name + "` is not a file name. Correct it.");
        }
    }

    public String planText(String name) {
        return text(name, Path.of(name), Yaml.MAX_BYTES);
    }

    public String tableText(String name) {
        return text(name, Path.of(name), MAX_TABLE_BYTES);
    }

    /** The lab's own tables of cells by name, the most local last. */
    public Map<String, String> cellTables() {
        Map<String, String> tables = new LinkedHashMap<>();
        String shared = Objects.requireNonNullElse(System.getenv(CELLS_VARIABLE), "");
        if (onDisk ? !shared.isEmpty() : texts.containsKey(LAB_CELLS)) {
            tables.put(onDisk ? shared : LAB_CELLS, text(LAB_CELLS, Path.of(shared), MAX_TABLE_BYTES));
        }
        String beside = resolve(plan, CELLS_FILE);
        if (onDisk ? Files.isRegularFile(Path.of(beside)) : texts.containsKey(beside)) {
            tables.put(beside, tableText(beside));
        }
        return tables;
    }

    private String text(String name, Path file, int maxBytes) {
        String known = texts.get(name);
        if (known != null) {
            return known;
        } else if (!onDisk) {
            throw new BadInputException(new Location(name, 0), "This file did not come with the plan. Send it along.");
        } else if (texts.size() >= MOST_FILES) {
            throw new BadInputException(
                    new Location(name, 0), "A plan may use " + MOST_FILES + " files at most. Merge some.");
        }
        String text = TextFile.read(file, maxBytes);
        texts.put(name, text);
        return text;
    }
}
