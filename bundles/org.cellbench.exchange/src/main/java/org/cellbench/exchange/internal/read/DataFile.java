package org.cellbench.exchange.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.TableFormat;
import org.cellbench.text.TextFile;
import org.cellbench.text.table.DecimalMark;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Table;

/** A file with all that is needed to open it, as often as it has to be read. */
public record DataFile(Path path, Optional<TableFormat> format, List<Importer> importers, ReadOptions options) {
    private static final String EXPECTED = "a time, a voltage and a current (name yours with --column voltage=HEADING)";

    /** The table at its header, and what its columns are. */
    record Opened(Table table, String importer, Layout layout) implements AutoCloseable {
        @Override
        public void close() {
            table.close();
        }
    }

    private record Match(String importer, Layout layout) {}

    Opened open() {
        List<Importer> candidates = candidates();
        Table table = table(header -> match(candidates, header).isPresent());
        // The units row has been read by now, so the layout is made anew.
        Optional<Match> match = match(candidates, table.header());
        if (match.isEmpty()) {
            table.close();
            throw new BadInputException(
                    table.header().at(), "With the units below it, no header names " + EXPECTED + ".");
        }
        if (match.get().layout.has(Layout.Quirk.LONG_ROWS)) {
            table.allowLongRows();
        }
        table.adviseOnDecimalMark("Add --decimal comma or --decimal point.");
        if (options.decimalMark() != DecimalMark.UNKNOWN) {
            table.useDecimalMark(options.decimalMark());
        }
        return new Opened(table, match.get().importer, match.get().layout);
    }

    private List<Importer> candidates() {
        List<Importer> candidates = new ArrayList<>(importers);
        candidates.sort(Comparator.comparingInt(Importer::precedence).reversed().thenComparing(Importer::id));
        if (!options.format().isEmpty()) {
            List<String> ids = candidates.stream().map(Importer::id).toList();
            candidates.removeIf(importer -> !importer.id().equalsIgnoreCase(options.format()));
            if (candidates.isEmpty()) {
                throw new BadInputException(
                        "There is no format `" + options.format() + "`. " + Nearest.hint(options.format(), ids));
            }
        }
        return candidates;
    }

    private Table table(Predicate<Header> isHeader) {
        String expected = options.columns().isEmpty()
                ? EXPECTED
                : "a time, a voltage, a current and `"
                        + String.join("`, `", options.columns().values()) + "`";
        if (!options.format().isEmpty()) {
            expected += " as the format " + options.format() + " does";
        }
        return table(expected, isHeader);
    }

    public boolean hasKnownHeader() {
        try {
            open().close();
            return true;
        } catch (BadInputException unknown) {
            return false;
        }
    }

    /** Opens the file at any header. */
    public Table table(String expected, Predicate<Header> isHeader) {
        try {
            return format.isPresent()
                    ? Table.over(path, format.get().open(path), expected, isHeader)
                    : Table.open(path, expected, isHeader);
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    private Optional<Match> match(List<Importer> candidates, Header header) {
        if (header.size() < 3 || !options.columns().values().stream().allMatch(header::has)) {
            return Optional.empty();
        }
        for (Importer importer : candidates) {
            Optional<Layout> layout = importer.layout(header);
            if (layout.isPresent() && layout.get().overriddenBy(options).isReadable()) {
                return Optional.of(new Match(importer.id(), layout.get()));
            }
        }
        return Optional.empty();
    }
}
