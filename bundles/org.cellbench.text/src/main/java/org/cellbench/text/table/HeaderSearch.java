package org.cellbench.text.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.jspecify.annotations.Nullable;

/** Finds the header below whatever stands above it, and with it the delimiter. */
final class HeaderSearch {
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([!-~]).*");
    private static final int LONGEST_KEPT = 500;
    private static final int LONGEST_SHOWN = 120;
    private static final String CHINESE = "GBK";

    private final String file;
    private final Rows rows;
    private final Predicate<Header> isHeader;
    private final List<String> preamble = new ArrayList<>();
    private List<Character> delimiters = DELIMITERS;
    private @Nullable Header likeliest;

    HeaderSearch(String file, Rows rows, Predicate<Header> isHeader) {
        this.file = file;
        this.rows = rows;
        this.isHeader = isHeader;
    }

    /** Leaves the cursor on the header. */
    Header find(String expected) throws IOException {
        int searched = 0;
        while (rows.next()) {
            String line = rows instanceof DelimitedRows text ? text.wholeLine() : String.join("\t", cells());
            Optional<Header> found = couldBeHeader(line) ? tryRow(line) : Optional.empty();
            if (found.isPresent()) {
                return found.get();
            }
            remember(line);
            if (++searched % Table.MOST_TITLE_ROWS == 0 && !rows.skipSheet()) {
                break;
            }
        }
        throw notFound(expected);
    }

    /** Rows of measurements are mostly digits, and are not worth splitting in every way. */
    private static boolean couldBeHeader(String line) {
        int balance = 0;
        for (int i = 0; i < line.length(); i++) {
            balance += Character.isLetter(line.charAt(i)) ? 1 : Character.isDigit(line.charAt(i)) ? -1 : 0;
        }
        return balance > 0;
    }

    private void remember(String line) {
        Matcher separator = SEPARATOR_LINE.matcher(line);
        if (preamble.isEmpty() && separator.matches()) {
            delimiters = List.of(separator.group(1).charAt(0));
        } else if (preamble.size() < Table.MOST_TITLE_ROWS) {
            preamble.add(line.substring(0, Math.min(line.length(), LONGEST_KEPT)));
        }
    }

    private Optional<Header> tryRow(String line) {
        if (!(rows instanceof DelimitedRows text)) {
            return tryCells();
        }
        Optional<Header> found = trySplits(text, line);
        if (found.isEmpty() && line.chars().anyMatch(c -> c > 127) && Charset.isSupported(CHINESE)) {
            text.decodeAs(Charset.forName(CHINESE));
            found = trySplits(text, line);
            if (found.isEmpty()) {
                text.decodeAs(CellTexts.WINDOWS_1252);
            }
        }
        if (found.isEmpty()) {
            text.split(',', true);
        }
        return found;
    }

    private Optional<Header> trySplits(DelimitedRows text, String line) {
        List<Character> candidates = new ArrayList<>();
        for (char delimiter : delimiters) {
            if (line.indexOf(delimiter) >= 0) {
                candidates.add(delimiter);
            }
        }
        candidates.sort(Comparator.comparingInt(
                delimiter -> line.replace(delimiter.toString(), "").length()));
        if (candidates.isEmpty()) {
            // One column, or columns that are set apart by spaces.
            candidates.addAll(List.of(';', ' '));
        }
        for (char delimiter : candidates) {
            text.split(delimiter, true);
            if (text.size() == 1 && line.indexOf(delimiter) >= 0 && line.startsWith("\"")) {
                text.split(delimiter, false);
            }
            Optional<Header> found = tryCells();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Header> tryCells() {
        Header header = new Header(
                cells().stream().map(Heading::of).toList(),
                Collections.unmodifiableList(preamble),
                Table.locate(file, rows));
        if (likeliest == null || header.size() > likeliest.size()) {
            likeliest = header;
        }
        return Optional.of(header).filter(isHeader);
    }

    private List<String> cells() {
        return IntStream.range(0, rows.size()).mapToObj(rows::text).toList();
    }

    private BadInputException notFound(String expected) {
        Location whole = new Location(file, 0);
        if (preamble.isEmpty()) {
            return new BadInputException(whole, "The file is empty. Export or copy it again.");
        } else if (preamble.stream()
                        .limit(20)
                        .flatMapToInt(String::chars)
                        .filter(c -> c < '\t')
                        .count()
                > 8) {
            return new BadInputException(whole, "This is a binary file, not a table. Export the data as CSV or text.");
        } else if (likeliest == null) {
            return new BadInputException(
                    new Location(file, 1), "The table has no header. Add a first row that names " + expected + ".");
        }
        String names = likeliest.headings().stream().map(Heading::text).collect(Collectors.joining(", "));
        return new BadInputException(
                likeliest.at(),
                "No header names " + expected + ". This row has `"
                        + (names.length() > LONGEST_SHOWN ? names.substring(0, LONGEST_SHOWN) + " ..." : names)
                        + "`. Add or rename the columns.");
    }
}
