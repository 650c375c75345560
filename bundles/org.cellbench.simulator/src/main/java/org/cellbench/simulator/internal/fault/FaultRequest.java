package org.cellbench.simulator.internal.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Nearest;
import org.cellbench.core.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A fault as a user asked for it.
 *
 * @param afterSeconds until it begins
 * @param forSeconds how long it lasts; may be infinite
 * @param times how many messages it strikes at most
 * @param bySeconds the delay that belongs to it
 * @param on it strikes only messages that contain this text, in upper case
 */
public record FaultRequest(
        Fault fault, String target, double afterSeconds, double forSeconds, long times, double bySeconds, String on) {
    private static final String FORM = "Write FAULT TARGET [after TIME] [for TIME] [times N] [by TIME] [on TEXT],"
            + " such as `late-reply load1 after 10 s`.";
    private static final int LONGEST_LINE = 300;
    private static final double BRIEF_SECONDS = 2;
    private static final Pattern CLAUSE = Pattern.compile("(?i)\\s+(?=(?:after|for|times|by|on)\\s)");

    /** Reads a request, but does not check that its target exists. */
    public static FaultRequest parse(String line) {
        if (line.length() > LONGEST_LINE) {
            throw new BadInputException("A fault is " + LONGEST_LINE + " characters at most. " + FORM);
        }
        String[] parts = CLAUSE.split(line.strip(), -1);
        String[] head = parts[0].split("\\s+", -1);
        Fault fault = named(head[0]);
        if (head.length != 2) {
            throw new BadInputException("`" + parts[0] + "` is not a fault and one target. " + FORM);
        }
        Map<String, String> clauses = clauses(fault, parts);
        boolean counted = fault.span() == Fault.Span.ONCE && !clauses.containsKey("for");
        return new FaultRequest(
                fault,
                head[1],
                seconds(clauses.get("after"), 0),
                seconds(
                        clauses.get("for"),
                        fault.span() == Fault.Span.BRIEF ? BRIEF_SECONDS : Double.POSITIVE_INFINITY),
                count(clauses.get("times"), counted ? 1 : Long.MAX_VALUE),
                seconds(clauses.get("by"), fault.usualSeconds()),
                clauses.getOrDefault("on", "").toUpperCase(Locale.ROOT));
    }

    private static Fault named(String word) {
        List<String> known = Stream.of(Fault.values()).map(Fault::word).toList();
        return Stream.of(Fault.values())
                .filter(fault -> fault.word().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("There is no fault `" + word + "`. " + Nearest.hint(word, known)));
    }

    private static Map<String, String> clauses(Fault fault, String[] parts) {
        Map<String, String> clauses = new HashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] clause = parts[i].split("\\s+", 2);
            String keyword = clause[0].toLowerCase(Locale.ROOT);
            boolean applies = switch (keyword) {
                case "for" -> fault.span() != Fault.Span.EVENT;
                case "times", "on" -> fault.span() == Fault.Span.ONCE;
                case "by" -> fault.usualSeconds() > 0;
                default -> true;
            };
            if (!applies) {
                throw new BadInputException("`" + fault.word() + "` takes no `" + keyword + "`. Remove it.");
            } else if (clause.length < 2 || clauses.put(keyword, clause[1]) != null) {
                throw new BadInputException("`" + keyword + "` needs exactly one value. " + FORM);
            }
        }
        return clauses;
    }

    private static double seconds(@Nullable String text, double usual) {
        double seconds = text == null ? usual : Quantity.parse(text, Dimension.TIME);
        if (seconds < 0) {
            throw new BadInputException("`" + text + "` is negative. " + FORM);
        }
        return seconds;
    }

    private static long count(@Nullable String text, long usual) {
        if (text != null && !text.matches("[1-9]\\d{0,8}")) {
            throw new BadInputException("`times " + text + "` is not a count. Write a whole number from 1.");
        }
        return text == null ? usual : Long.parseLong(text);
    }
}
