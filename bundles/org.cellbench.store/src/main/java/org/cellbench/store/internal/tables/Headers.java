package org.cellbench.store.internal.tables;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.run.InstrumentRecord;
import org.cellbench.core.run.RunHeader;
import org.cellbench.store.internal.block.DamageException;
import org.cellbench.store.internal.sqlite.Fields;
import org.cellbench.store.internal.sqlite.Sql;

/** A run's header as JSON. Its files are kept once by their hash, since all of a bench's runs have the same ones. */
public final class Headers {
    private static final List<String> HEADER_KEYS = List.of(
            "channel",
            "plan",
            "cell",
            "started",
            "simulated",
            "plan_file",
            "files",
            "plan_in_words",
            "instruments",
            "facts");
    private static final List<String> CELL_KEYS = List.of(
            "chemistry",
            "capacity_ah",
            "series",
            "parallel",
            "model",
            "size",
            "type",
            "charge_v",
            "end_v",
            "protected");
    private static final List<String> INSTRUMENT_KEYS =
            List.of("name", "role", "driver", "address", "maker", "model", "serial_number", "firmware", "calibration");

    /** By hash, so that the headers of many runs share one copy in memory too. */
    private final Map<String, String> texts = new ConcurrentHashMap<>();

    /** Stores the header's files and gives the entry that refers to them. */
    public static Entry store(Sql sql, RunHeader header) throws SQLException {
        Map<String, String> hashes = new LinkedHashMap<>();
        for (Map.Entry<String, String> file : header.files().entrySet()) {
            String hash = Hash.ofText(file.getValue()).toString();
            sql.update("INSERT OR IGNORE INTO file VALUES (?, ?)", List.of(hash, file.getValue()));
            hashes.put(file.getKey(), hash);
        }
        List<?> values = List.of(
                header.channel(),
                header.planName(),
                toJson(header.cell()),
                header.started().toString(),
                header.simulated(),
                header.planFile(),
                hashes,
                header.planInWords(),
                header.instruments().stream().map(Headers::toJson).toList(),
                header.facts());
        return new Entry(Ledger.HEADER, List.of(Json.write(Json.object(HEADER_KEYS, values))));
    }

    public RunHeader read(Sql sql, Progress run) throws SQLException {
        String json = Ledger.HEADER.read(sql, run.id(), run.count(Ledger.HEADER), Fields::text);
        Fields header = Json.fields(Json.read(json), HEADER_KEYS);
        return new RunHeader(
                header.text(),
                header.text(),
                cell(Json.fields(header.take(Object.class), CELL_KEYS)),
                Instant.parse(header.text()),
                header.take(Boolean.class),
                header.text(),
                files(sql, run.id(), strings(header.take(Object.class))),
                items(header, String.class::cast),
                items(header, item -> instrument(Json.fields(item, INSTRUMENT_KEYS))),
                strings(header.take(Object.class)));
    }

    private Map<String, String> files(Sql sql, int run, Map<String, String> hashes) throws SQLException {
        Map<String, String> files = new LinkedHashMap<>();
        for (Map.Entry<String, String> file : hashes.entrySet()) {
            String hash = file.getValue();
            String text = texts.get(hash);
            if (text == null) {
                text = sql.list("SELECT text FROM file WHERE hash = ?", hash).stream()
                        .map(Fields::text)
                        .filter(found -> Hash.ofText(found).toString().equals(hash))
                        .findAny()
                        .orElseThrow(() -> new DamageException(
                                "the copy of " + file.getKey() + " in run " + run + " is altered or missing"));
                texts.put(hash, text);
            }
            files.put(file.getKey(), text);
        }
        return Collections.unmodifiableMap(files);
    }

    private static Map<String, Object> toJson(Cell cell) {
        return Json.object(
                CELL_KEYS,
                List.of(
                        cell.chemistry(),
                        cell.capacityAh(),
                        cell.series(),
                        cell.parallel(),
                        cell.model(),
                        cell.size(),
                        cell.type(),
                        cell.chargeVolts().orElse(Sample.ABSENT),
                        cell.endVolts().orElse(Sample.ABSENT),
                        cell.protectedPack()));
    }

    private static Cell cell(Fields cell) {
        return new Cell(
                cell.text(),
                cell.real(),
                cell.integer(),
                cell.integer(),
                cell.text(),
                cell.text(),
                cell.text(),
                optional(cell.real()),
                optional(cell.real()),
                cell.take(Boolean.class));
    }

    private static Map<String, Object> toJson(InstrumentRecord used) {
        return Json.object(
                INSTRUMENT_KEYS,
                List.of(
                        used.name(),
                        used.role(),
                        used.driver(),
                        used.address(),
                        used.maker(),
                        used.model(),
                        used.serialNumber(),
                        used.firmware(),
                        used.calibration()));
    }

    private static InstrumentRecord instrument(Fields used) {
        return new InstrumentRecord(
                used.text(),
                used.text(),
                used.text(),
                used.text(),
                used.text(),
                used.text(),
                used.text(),
                used.text(),
                used.text());
    }

    private static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static <T> List<T> items(Fields fields, Function<Object, T> parse) {
        return ((List<?>) fields.take(Object.class)).stream().map(parse).toList();
    }

    private static Map<String, String> strings(Object object) {
        Map<String, String> strings = new LinkedHashMap<>();
        ((Map<?, ?>) object).forEach((key, value) -> strings.put((String) key, (String) value));
        return Collections.unmodifiableMap(strings);
    }
}
