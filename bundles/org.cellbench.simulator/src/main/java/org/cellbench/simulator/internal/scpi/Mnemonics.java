package org.cellbench.simulator.internal.scpi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Matches words against the notation of the manuals: {@code [SOURce#:]VOLTage[:LEVel]}. The capitals are the short
 * form and nothing between it and the long form will do; brackets are optional, {@code #} is a numeric suffix, and
 * {@code {A|B}} is either.
 */
public final class Mnemonics {
    private static final Pattern TOKEN = Pattern.compile("([A-Z0-9]+)([a-z]*)|.");
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Mnemonics() {}

    public static boolean matches(String notation, String word) {
        return pattern(notation).matcher(word).matches();
    }

    /** Such as VOLT:DC for {@code VOLTage[:DC]}. */
    public static String shortForm(String notation) {
        return notation.replaceAll("[a-z\\[\\]]", "");
    }

    /** A numeric suffix is the pattern's only group. */
    static Pattern pattern(String notation) {
        return COMPILED.computeIfAbsent(notation, Mnemonics::compile);
    }

    private static Pattern compile(String notation) {
        StringBuilder regex = new StringBuilder();
        for (Matcher token = TOKEN.matcher(notation); token.find(); ) {
            if (token.group(1) != null) {
                regex.append(token.group(1)).append(token.group(2).isEmpty() ? "" : "(?:" + token.group(2) + ")?");
                continue;
            }
            regex.append(
                    switch (token.group()) {
                        case "[", "{" -> "(?:";
                        case "]" -> ")?";
                        case "}" -> ")";
                        case "#" -> "(\\d{1,2})?";
                        case "|", ":" -> token.group();
                        default -> Pattern.quote(token.group());
                    });
        }
        return Pattern.compile(regex.toString(), Pattern.CASE_INSENSITIVE);
    }
}
