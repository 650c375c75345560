package org.cellbench.exchange.internal.bdf;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.analysis.Recording;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.core.run.InstrumentRecord;
import org.cellbench.core.run.RunHeader;
import org.cellbench.text.TextFile;

/** The metadata beside a BDF file. The reference reader refuses keys that it does not know, so ours go in extras. */
public final class Sidecar {
    private static final Pattern BDF_NAME = Pattern.compile("(?is)(.*\\.bdf)(?:\\.csv|\\.parquet)?(?:\\.gz)?");
    private static final int LARGEST_BYTES = 4 << 20;
    private static final Map<String, String> FACTS = Map.of(
            "/battinfo_cell/cell_instance/name", Recording.CELL_ID,
            "/battinfo_cell/cell_instance/batch_id", "lot",
            "/battinfo_channel/channel/label", "channel",
            "/battinfo_test/test/protocol_name", "plan",
            "/extras/cellbench/chemistry", "chemistry",
            "/extras/cellbench/rated_capacity_ah", "capacity",
            "/extras/cellbench/series", "series",
            "/extras/cellbench/simulated", "simulated");

    private Sidecar() {}

    /** Empty for a file that is not named as BDF. */
    public static Optional<Path> beside(Path file) {
        Matcher name = BDF_NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() ? Optional.of(file.resolveSibling(name.group(1) + ".metadata.json")) : Optional.empty();
    }

    /** What a file's sidecar says about the test. One that cannot be read is left out, with a warning. */
    public static Map<String, String> facts(Path file, Problems problems) {
        Optional<Path> sidecar = beside(file).filter(Files::isRegularFile);
        try {
            return sidecar.isPresent() ? parse(TextFile.read(sidecar.get(), LARGEST_BYTES)) : Map.of();
        } catch (IOException | BadInputException e) {
            problems.warning(
                    Location.of(sidecar.orElse(file)),
                    "The metadata is not JSON of 4 MiB at most, and was left out. Mend or remove it.");
            return Map.of();
        }
    }

    private static Map<String, String> parse(String json) throws IOException {
        Map<String, String> facts = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()
                        && token != JsonToken.VALUE_NULL
                        && parser.getParsingContext().getNestingDepth() == 3) {
                    String fact =
                            FACTS.get(parser.getParsingContext().pathAsPointer().toString());
                    if (fact != null && !parser.getText().isEmpty()) {
                        facts.put(fact, parser.getText());
                    }
                }
            }
        }
        return facts;
    }

    public static void write(Recording recording, Path file) throws IOException {
        RunHeader header = recording.header();
        try (JsonGenerator json = new JsonFactory().createGenerator(Files.newOutputStream(file), JsonEncoding.UTF8)) {
            json.useDefaultPrettyPrinter().writeStartObject();
            section(json, "battinfo_test", "test", test(recording));
            Map<String, Object> cell = new LinkedHashMap<>(Map.of("name", recording.cellName()));
            Optional.ofNullable(header.facts().get("lot")).ifPresent(lot -> cell.put("batch_id", lot));
            section(json, "battinfo_cell", "cell_instance", cell);
            section(json, "battinfo_channel", "channel", Map.of("label", header.channel()));
            section(json, "extras", "cellbench", extras(recording));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static Map<String, Object> test(Recording recording) {
        Map<String, Object> test = new LinkedHashMap<>();
        test.put("name", recording.name());
        test.put("protocol_name", recording.header().planName());
        test.put(
                "status",
                switch (recording.state()) {
                    case RUNNING, PAUSED -> "running";
                    case FINISHED -> recording.isImported() ? "other" : "completed";
                    case STOPPED, FAULTED -> "aborted";
                    case INTERRUPTED -> "other";
                });
        recording.started().ifPresent(start -> test.put("started_at", start.getEpochSecond()));
        return test;
    }

    private static Map<String, Object> extras(Recording recording) {
        RunHeader header = recording.header();
        Map<String, Object> extras = new TreeMap<>(header.facts());
        if (recording.isStated("chemistry")) {
            extras.put("chemistry", header.cell().chemistry());
            extras.put("series", header.cell().series());
        }
        if (recording.isStated("capacity")) {
            extras.put("rated_capacity_ah", header.cell().capacityAh());
        }
        extras.put("simulated", header.simulated());
        extras.put("plan", String.join("\n", header.planInWords()));
        for (InstrumentRecord used : header.instruments()) {
            extras.put(used.role(), String.join(" ", used.maker(), used.model(), used.serialNumber()));
        }
        return extras;
    }

    private static void section(JsonGenerator json, String outer, String inner, Map<String, Object> fields)
            throws IOException {
        json.writeObjectFieldStart(outer);
        json.writeObjectFieldStart(inner);
        for (Map.Entry<String, Object> field : fields.entrySet()) {
            json.writeObjectField(field.getKey(), field.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }
}
