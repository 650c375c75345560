package org.cellbench.text.table;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Quantity;

/** Units as the headings of tables spell them. */
final class UnitWords {
    private static final Pattern UNIT = Pattern.compile("[kmuµμ]?(?:a|amps?|v|volts?|w|watts?|ohms?|ω|ah|wh)"
            + "|ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?"
            + "|(?:deg|[°º?\uFFFD])?[cf]|celsius|fahrenheit|k|kelvin|%");

    private UnitWords() {}

    static boolean isUnit(String word) {
        return UNIT.matcher(symbol(word)).matches();
    }

    /** Whether both are units of one kind, and of different sizes. */
    static boolean differ(String one, String other) {
        return Stream.of(
                        Dimension.TIME,
                        Dimension.CURRENT,
                        Dimension.VOLTAGE,
                        Dimension.POWER,
                        Dimension.CHARGE,
                        Dimension.ENERGY)
                .anyMatch(kind -> factor(one, kind).isPresent()
                        && factor(other, kind).isPresent()
                        && !factor(one, kind).equals(factor(other, kind)));
    }

    static OptionalDouble factor(String word, Dimension dimension) {
        if (!isUnit(word)) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(Quantity.parse("1 " + symbol(word), dimension));
        } catch (BadInputException otherDimension) {
            return OptionalDouble.empty();
        }
    }

    private static String symbol(String word) {
        return word.toLowerCase(Locale.ROOT)
                .replace("milli", "m")
                .replace("micro", "u")
                .replace("amperes", "a")
                .replace("ampere", "a")
                .replace("msecond", "ms")
                .replace("msec", "ms")
                .replace("mss", "ms")
                .replace(".", "")
                .replace("·", "")
                .replace("*", "")
                .replace("-", "")
                .replace(" ", "")
                .replace("ahr", "ah")
                .replace("whr", "wh");
    }
}
