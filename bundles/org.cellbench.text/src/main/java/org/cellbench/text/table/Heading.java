package org.cellbench.text.table;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.core.Dimension;

/**
 * One column's title, such as {@code Current / mA}, {@code Current (mA)}, {@code Current#mA} or {@code current_ma}.
 *
 * @param text as written
 * @param key the whole text in the form of {@link #keyOf}
 * @param name the same without the unit
 * @param unit as written, or empty
 */
public record Heading(String text, String key, String name, String unit) {
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.*)[(\\[]([^(\\[]*)[)\\]]");
    private static final Pattern SUFFIXED = Pattern.compile("(?s)(.+?)(?: in)?[\\s_#,]([^\\s_#,]+)");
    private static final int LONGEST = 200;

    public static Heading of(String written) {
        String text = Normalizer.normalize(
                        written.substring(0, Math.min(written.length(), LONGEST)), Normalizer.Form.NFKC)
                .strip();
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            return split(text, bracketed.group(1), bracketed.group(2));
        }
        int slash = text.lastIndexOf('/');
        if (slash > 0) {
            return split(text, text.substring(0, slash), text.substring(slash + 1));
        }
        Matcher suffixed = SUFFIXED.matcher(text);
        return suffixed.matches() && UnitWords.isUnit(suffixed.group(2))
                ? split(text, suffixed.group(1), suffixed.group(2))
                : split(text, text, "");
    }

    private static Heading split(String text, String name, String unit) {
        return new Heading(text, keyOf(text), keyOf(name), unit.strip());
    }

    /** Letters and digits alone, in lower case, so that {@code Test_Time} and {@code TEST TIME} are one name. */
    public static String keyOf(String text) {
        StringBuilder key = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetterOrDigit(text.charAt(i))) {
                key.append(Character.toLowerCase(text.charAt(i)));
            }
        }
        return key.toString();
    }

    /** What turns the column's numbers into the dimension's own unit. Empty if its unit is none, or of another kind. */
    public OptionalDouble factor(Dimension dimension) {
        return UnitWords.factor(unit, dimension);
    }

    public Heading withUnit(String otherUnit) {
        return new Heading(text, key, name, otherUnit);
    }
}
