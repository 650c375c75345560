package org.cellbench.text.table;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Reads numbers that are not plain: with thousands marks, a typographic minus or full-width digits. */
final class NumberText {
    private static final int LONGEST = 64;
    private static final String EXPONENT = "(?:[eE][+-]?\\d+)?";
    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[, ']\\d{3})+)(?:\\.\\d*)?|\\.\\d+)" + EXPONENT);
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[. ']\\d{3})+)(?:,\\d*)?|,\\d+)" + EXPONENT);

    private NumberText() {}

    /** NaN if the text is no finite number with that mark. */
    static double parse(String text, DecimalMark mark) {
        String tidy = tidy(text);
        boolean comma = mark == DecimalMark.COMMA;
        if (!(comma ? WITH_COMMA : WITH_POINT).matcher(tidy).matches()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(tidy.replace(comma ? "." : ",", "")
                .replace(" ", "")
                .replace("'", "")
                .replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The mark that this text proves: {@code 12,5} proves one, and {@code 1,234} and {@code 12} prove none. */
    static DecimalMark markOf(String text) {
        String tidy = tidy(text);
        boolean point = WITH_POINT.matcher(tidy).matches();
        if (point == WITH_COMMA.matcher(tidy).matches()) {
            return DecimalMark.UNKNOWN;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    private static String tidy(String text) {
        return text.length() > LONGEST
                ? ""
                : Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('\u2212', '-')
                        .replace('\u2019', '\'')
                        .strip();
    }
}
