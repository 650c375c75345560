package org.cellbench.report.internal.html;

import java.util.Collection;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellbench.report.internal.document.Ink;

/** Builds elements. Text gets into a page through {@link #text} alone. */
final class Markup {
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]");

    private Markup() {}

    static String text(String plain) {
        return UNPRINTABLE
                .matcher(plain)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** {@code tag} may be followed by its attributes. */
    static String element(String tag, String markup) {
        int space = tag.indexOf(' ');
        return "<" + tag + ">" + markup + "</" + (space < 0 ? tag : tag.substring(0, space)) + ">";
    }

    static <T> String each(Collection<T> items, Function<T, String> markup) {
        return items.stream().map(markup).collect(Collectors.joining());
    }

    static String colour(Ink ink) {
        return "#" + Integer.toHexString(0x1000000 | ink.rgb()).substring(1);
    }
}
