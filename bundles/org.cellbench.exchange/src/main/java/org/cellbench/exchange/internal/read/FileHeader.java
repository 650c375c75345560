package org.cellbench.exchange.internal.read;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Cell;
import org.cellbench.core.Problems;
import org.cellbench.core.run.RunHeader;
import org.cellbench.exchange.internal.bdf.Sidecar;
import org.jspecify.annotations.Nullable;

/** Describes a file as a run. What the user says comes before the sidecar, and that before the file's own preamble. */
final class FileHeader {
    private FileHeader() {}

    static RunHeader of(DataFile file, DataFile.Opened opened, Survey survey, Problems problems) {
        String name = String.valueOf(file.path().getFileName());
        Map<String, String> facts = new TreeMap<>(opened.layout().facts());
        facts.putAll(Sidecar.facts(file.path(), problems));
        facts.putAll(file.options().facts());
        facts.remove("start");

        double capacityAh = positive(facts.remove("capacity"));
        double series = positive(facts.remove("series"));
        String chemistry = facts.remove("chemistry");
        facts.put(
                Recording.UNSTATED,
                Stream.of(
                                Double.isNaN(capacityAh) ? "capacity" : "",
                                chemistry == null ? "chemistry" : "",
                                Double.isNaN(survey.start()) ? "start" : "",
                                survey.zoneKnown() ? "" : "zone")
                        .filter(what -> !what.isEmpty())
                        .collect(Collectors.joining(",")));
        facts.put(Recording.SOURCE_FILE, name);
        facts.put("format", opened.importer());
        if (survey.ambient().exists()) {
            facts.put(
                    "ambient-column",
                    opened.layout().heading(survey.ambient().column()).text());
        }
        return new RunHeader(
                Objects.requireNonNullElse(facts.remove("channel"), name),
                Objects.requireNonNullElse(facts.remove("plan"), name),
                Cell.of(
                        Objects.requireNonNullElse(chemistry, "unknown"),
                        Double.isNaN(capacityAh) ? 1 : capacityAh,
                        Math.max(1, (int) series)),
                Instant.ofEpochMilli(Math.round(survey.start() * 1000)),
                Boolean.parseBoolean(facts.remove("simulated")),
                "",
                Map.of(),
                List.of(),
                List.of(),
                Map.copyOf(facts));
    }

    /** Operators leave such fields empty, at zero or masked. */
    private static double positive(@Nullable String text) {
        try {
            double value = text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
            return value > 0 && Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
