package org.cellbench.simulator.internal.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes program messages apart as IEEE 488.2 says. */
final class Syntax {
    private static final Pattern UNIT = Pattern.compile("(?s)(\\*[A-Za-z]+\\??|:?[A-Za-z][\\w:]*+\\??)(.*)");
    private static final Pattern CHANNELS = Pattern.compile("\\s*(\\d{1,4})\\s*(?::\\s*(\\d{1,4})\\s*)?");
    private static final int MOST_CHANNELS = 1000;

    /** One command: its header in upper case, and its parameters. */
    record Unit(String header, List<String> parameters) {}

    private Syntax() {}

    static Unit unit(String text) {
        Matcher unit = UNIT.matcher(text.strip());
        if (!unit.matches()) {
            throw new ScpiError(-101, "Invalid character");
        }
        String rest = unit.group(2);
        if (!rest.isEmpty() && rest.charAt(0) != ' ' && rest.charAt(0) != '\t') {
            throw new ScpiError(-103, "Invalid separator");
        }
        List<String> parameters = rest.isEmpty()
                ? List.of()
                : split(rest, ',').stream().map(String::strip).toList();
        if (parameters.contains("")) {
            throw new ScpiError(-102, "Syntax error");
        }
        return new Unit(unit.group(1).toUpperCase(Locale.ROOT), parameters);
    }

    /** Splits at a separator that is outside quotes and parentheses. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        char closing = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (closing != 0) {
                closing = c == closing ? 0 : closing;
            } else if (c == '"' || c == '\'' || c == '(') {
                closing = c == '(' ? ')' : c;
            } else if (c == separator) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** The channels of a list such as {@code (@101:104,110)}, in its order. */
    static List<Integer> channels(String list, IntPredicate exists) {
        if (!list.startsWith("(@") || !list.endsWith(")")) {
            throw new ScpiError(-171, "Invalid expression");
        }
        String inner = list.substring(2, list.length() - 1);
        List<Integer> channels = new ArrayList<>();
        for (String part : inner.isBlank() ? List.<String>of() : split(inner, ',')) {
            Matcher range = CHANNELS.matcher(part);
            if (!range.matches()) {
                throw new ScpiError(-171, "Invalid expression");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (!exists.test(first) || !exists.test(last) || channels.size() > MOST_CHANNELS) {
                throw ScpiError.outOfRange();
            }
            // A range may span slots, and then skips the numbers between them.
            IntStream.rangeClosed(0, Math.abs(last - first))
                    .map(i -> first + Integer.signum(last - first) * i)
                    .filter(exists)
                    .forEach(channels::add);
        }
        return channels;
    }
}
