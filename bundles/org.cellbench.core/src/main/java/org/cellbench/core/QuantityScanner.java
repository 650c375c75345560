package org.cellbench.core;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellbench.core.Quantity.Basis;

/** Finds quantities in text, alone or as part of an expression. */
public final class QuantityScanner {
    private static final String NUMBER = "(?:\\d+(?:[.,]\\d+)?\\.?|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final String WORD = "[\\p{L}°℃%]+";
    private static final Pattern FRACTION_OF_C = Pattern.compile(
            "(" + NUMBER + ")?\\s*(?:C|It)\\s*/\\s*(" + NUMBER + ")(?![\\d.]|\\s*\\p{L}+\\b(?<!\\band|\\bor))");
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("(" + NUMBER + ")(?:\\s*((?:°|deg)\\s?C\\b|" + WORD + "))?");
    private static final Pattern PER = Pattern.compile("\\s*(?:/|per\\s)\\s*(" + WORD + ")(?![\\w-])");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
    private static final Set<String> NOT_UNITS = Set.of("and", "or");

    private QuantityScanner() {}

    /** A quantity, and the index just past it. */
    public record Match(Quantity quantity, int end) {}

    static Quantity whole(String text) {
        String plain = plain(text).strip();
        boolean negative = plain.startsWith("-");
        String unsigned = negative || plain.startsWith("+") ? plain.substring(1).strip() : plain;
        Quantity found = at(unsigned, 0)
                .filter(match -> match.end == unsigned.length())
                .orElseThrow(() -> new BadInputException(
                        "`" + text + "` is not a quantity. Write a number and its unit, such as 30 min."))
                .quantity;
        return negative ? new Quantity(-found.value(), found.dimension(), found.basis()) : found;
    }

    /** Replaces the spaces and minus signs that word processors put in. */
    public static String plain(String text) {
        return text.replaceAll("\\h", " ").replace('−', '-').replace('–', '-');
    }

    /**
     * The unsigned quantity that starts at an index, if one does.
     *
     * @throws BadInputException if its unit is unknown or its number is ambiguous
     */
    public static Optional<Match> at(String text, int start) {
        Matcher fraction = FRACTION_OF_C.matcher(text).region(start, text.length());
        if (fraction.lookingAt()) {
            double times = fraction.group(1) == null ? 1 : number(fraction.group(1));
            double rate = finite(times / number(fraction.group(2)), fraction.group());
            return Optional.of(new Match(new Quantity(rate, Dimension.CURRENT, Basis.C_RATE), fraction.end()));
        }
        Matcher matcher = NUMBER_AND_UNIT.matcher(text).region(start, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        double number = number(matcher.group(1));
        String symbol = matcher.group(2);
        if (symbol == null || NOT_UNITS.contains(symbol)) {
            return Optional.of(new Match(new Quantity(number, Dimension.NUMBER, Basis.ABSOLUTE), matcher.end(1)));
        }
        Match match = divided(text, new Match(Units.quantity(number, symbol.replace(" ", "")), matcher.end()));
        if (Units.isKelvin(symbol) && match.quantity.dimension().equals(Dimension.TEMPERATURE)) {
            throw new BadInputException(
                    "`" + matcher.group() + "` could be a temperature or a difference. Write it in degC.");
        }
        finite(match.quantity.value(), matcher.group());
        return Optional.of(match.quantity.dimension().equals(Dimension.TIME) ? withSmallerUnits(text, match) : match);
    }

    /** Takes in what follows a unit: {@code /cell}, {@code /min}, {@code /degC}. */
    private static Match divided(String text, Match match) {
        Matcher per = PER.matcher(text).region(match.end, text.length());
        if (!per.lookingAt()) {
            return match;
        }
        Quantity so = match.quantity;
        if (per.group(1).equalsIgnoreCase("cell") && so.basis() == Basis.ABSOLUTE) {
            if (so.dimension().volts() != 1) {
                throw new BadInputException(
                        "`/cell` does not go with " + so.dimension().noun() + ". Leave it out.");
            }
            return divided(text, new Match(new Quantity(so.value(), so.dimension(), Basis.PER_CELL), per.end()));
        }
        Optional<Quantity> divisor = Units.find(1, per.group(1)).filter(unit -> unit.basis() == Basis.ABSOLUTE);
        if (divisor.isEmpty()) {
            return match;
        }
        if (so.basis() == Basis.C_RATE) {
            throw new BadInputException("`C` is a C-rate, not a temperature. Write degC/" + per.group(1) + ".");
        }
        Quantity quotient = new Quantity(
                so.value() / divisor.get().value(),
                so.dimension().over(divisor.get().dimension()),
                so.basis());
        return divided(text, new Match(quotient, per.end()));
    }

    /** Takes in the {@code 20 min} of {@code 2 h 20 min}. */
    private static Match withSmallerUnits(String text, Match match) {
        int next = match.end;
        while (next < text.length() && text.charAt(next) == ' ') {
            next++;
        }
        return at(text, next)
                .filter(more -> more.quantity.dimension().equals(Dimension.TIME))
                .map(more -> new Match(
                        new Quantity(match.quantity.value() + more.quantity.value(), Dimension.TIME, Basis.ABSOLUTE),
                        more.end))
                .orElse(match);
    }

    private static double number(String digits) {
        if (THOUSANDS.matcher(digits).matches()) {
            throw new BadInputException("The comma in `" + digits + "` could mark thousands or decimals. Write "
                    + digits.replace(",", "") + " or " + digits.replace(',', '.') + ".");
        }
        try {
            return finite(Double.parseDouble(digits.replace(',', '.')), digits);
        } catch (NumberFormatException e) {
            throw new BadInputException("`" + digits + "` is not a number. Write it with one decimal point.");
        }
    }

    private static double finite(double value, String text) {
        if (!Double.isFinite(value)) {
            throw new BadInputException("`" + text + "` is too large to be a quantity. Correct the number.");
        }
        return value;
    }
}
