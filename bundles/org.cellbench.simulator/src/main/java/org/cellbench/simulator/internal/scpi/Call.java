package org.cellbench.simulator.internal.scpi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parameters of one command, which its handler takes one by one. */
public final class Call {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[Ee][-+]?\\d{1,3})?)\\s*([A-Za-z]*)");
    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "K", 1e3, "M", 1e-3, "U", 1e-6);

    private final Deque<String> parameters;
    private final OptionalInt suffix;

    Call(List<String> parameters, OptionalInt suffix) {
        this.parameters = new ArrayDeque<>(parameters);
        this.suffix = suffix;
    }

    /** The number in a header such as {@code SOUR2:VOLT}. */
    public OptionalInt suffix() {
        return suffix;
    }

    public boolean hasNext() {
        return !parameters.isEmpty();
    }

    /** Takes the next parameter if it is this word. */
    public boolean takes(String notation) {
        boolean matches = hasNext() && Mnemonics.matches(notation, parameters.element());
        if (matches) {
            parameters.remove();
        }
        return matches;
    }

    /** Takes the next parameter if it is one of these words, and gives its position among them. */
    public OptionalInt takesOneOf(List<String> notations) {
        for (int i = 0; i < notations.size(); i++) {
            if (takes(notations.get(i))) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** The short form of the word that comes next. */
    public String word(String... notations) {
        if (!hasNext()) {
            throw ScpiError.missingParameter();
        }
        return Mnemonics.shortForm(notations[takesOneOf(List.of(notations)).orElseThrow(ScpiError::illegalValue)]);
    }

    /** As {@link #word}, for a word that stands in quotes. */
    public String quotedWord(String... notations) {
        parameters.addFirst(quoted());
        return word(notations);
    }

    public String quoted() {
        String text = next();
        char quote = text.charAt(0);
        if (quote != '"' && quote != '\'') {
            throw new ScpiError(-104, "Data type error");
        } else if (text.length() < 2 || text.charAt(text.length() - 1) != quote) {
            throw new ScpiError(-151, "Invalid string data");
        }
        return text.substring(1, text.length() - 1);
    }

    public boolean bool() {
        return takes("ON") || (!takes("OFF") && Math.rint(number("")) != 0);
    }

    public int integer(int least, int most) {
        double value = Math.rint(number(""));
        if (value < least || value > most) {
            throw ScpiError.outOfRange();
        }
        return (int) value;
    }

    /** A number, which may carry the unit, such as V, with a prefix. */
    public double number(String unit) {
        Matcher number = NUMBER.matcher(next());
        if (!number.matches()) {
            throw new ScpiError(-104, "Data type error");
        }
        double value = Double.parseDouble(number.group(1));
        String written = number.group(2).toUpperCase(Locale.ROOT);
        if (written.isEmpty()) {
            return value;
        }
        Double factor = !unit.isEmpty() && written.endsWith(unit)
                ? PREFIXES.get(written.substring(0, written.length() - unit.length()))
                : null;
        if (factor == null) {
            throw new ScpiError(-131, "Invalid suffix");
        }
        // SCPI's one exception: MOHM is a megohm.
        return value * (written.equals("MOHM") ? 1e6 : factor);
    }

    /** Takes the channel list, which is the last parameter if there is one. */
    public Optional<List<Integer>> channels(IntPredicate exists) {
        return hasNext() && parameters.getLast().startsWith("(")
                ? Optional.of(Syntax.channels(parameters.removeLast(), exists))
                : Optional.empty();
    }

    /** Refuses what is left over. A handler calls it before it changes anything. */
    public void end() {
        if (hasNext()) {
            throw new ScpiError(-108, "Parameter not allowed");
        }
    }

    /** The same parameters again, for another channel. */
    Call copy() {
        return new Call(List.copyOf(parameters), suffix);
    }

    void skipAll() {
        parameters.clear();
    }

    private String next() {
        if (!hasNext()) {
            throw ScpiError.missingParameter();
        }
        return parameters.remove();
    }
}
