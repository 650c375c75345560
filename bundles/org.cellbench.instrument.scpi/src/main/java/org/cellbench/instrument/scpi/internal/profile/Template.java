package org.cellbench.instrument.scpi.internal.profile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Nearest;

/** A command with places for values, such as {@code VSET{n}:{volts:00.00}}. */
public final class Template {
    private static final Pattern PLACE = Pattern.compile("\\{([a-z-]+)(?::(0{1,9})(?:\\.(0{1,9}))?)?}");
    private static final int LONGEST = 200;
    private static final int USUAL_DECIMALS = 4;

    private record Place(String before, String name, int wholeDigits, int decimals) {}

    private final String text;
    private final List<Place> places = new ArrayList<>();
    private final String end;

    /** Reads a command that may use the names given. */
    Template(String text, Set<String> names) {
        if (text.length() > LONGEST || !text.matches("[ -~]+")) {
            throw new BadInputException(
                    "A command is one line of 1 to " + LONGEST + " ASCII characters. Put each in a step of its own.");
        }
        Matcher place = PLACE.matcher(text);
        int from = 0;
        while (place.find()) {
            if (!names.contains(place.group(1))) {
                throw new BadInputException("`{" + place.group(1) + "}` has no value here. "
                        + Nearest.hint(place.group(1), new TreeSet<>(names)));
            }
            int whole = place.group(2) == null ? 0 : place.group(2).length();
            int decimals = place.group(3) == null ? 0 : place.group(3).length();
            places.add(new Place(text.substring(from, place.start()), place.group(1), whole, decimals));
            from = place.end();
        }
        if (PLACE.matcher(text).replaceAll("").matches(".*[{}].*")) {
            throw new BadInputException("The braces in `" + text + "` are wrong. Write {volts} or {volts:0.000}.");
        }
        this.text = text;
        this.end = text.substring(from);
    }

    /** The command. A value is a word or a {@code Double}; numbers never get an exponent or a decimal comma. */
    public String fill(Map<String, ?> values) {
        StringBuilder command = new StringBuilder();
        for (Place place : places) {
            Object value = Objects.requireNonNull(values.get(place.name), place.name);
            command.append(place.before).append(value instanceof Double number ? format(number, place) : value);
        }
        return command.append(end).toString();
    }

    public List<String> names() {
        return places.stream().map(Place::name).toList();
    }

    private static String format(double value, Place place) {
        // A voltage limit is never rounded up past what the cell may see.
        RoundingMode rounding = place.name.equals("volts") ? RoundingMode.DOWN : RoundingMode.HALF_UP;
        BigDecimal number = BigDecimal.valueOf(value).setScale(9, RoundingMode.HALF_UP);
        if (place.wholeDigits == 0) {
            return number.setScale(USUAL_DECIMALS, rounding)
                    .stripTrailingZeros()
                    .toPlainString();
        }
        BigDecimal rounded = number.setScale(place.decimals, rounding);
        String digits = rounded.abs().toPlainString();
        int whole = digits.length() - (place.decimals == 0 ? 0 : place.decimals + 1);
        return (rounded.signum() < 0 ? "-" : "") + "0".repeat(Math.max(0, place.wholeDigits - whole)) + digits;
    }

    @Override
    public String toString() {
        return text;
    }
}
