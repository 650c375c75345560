package org.cellbench.plan.internal.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Relation;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Nearest;
import org.cellbench.core.Numbers;
import org.cellbench.core.Quantity;
import org.cellbench.core.QuantityScanner;
import org.cellbench.engine.program.Instruction;

/**
 * Parses one value or condition. Every mistake is a {@link BadInputException} without a place.
 *
 * <pre>
 * condition  = both {"or" both}
 * both       = comparison {"and" comparison}
 * comparison = "(" condition ")" | sum relation sum
 * sum        = product {("+" | "-") product}
 * product    = factor {("*" | "/" | "of") factor}
 * factor     = "-" factor | quantity | name | ("min" | "max" | "abs") "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class Parser {
    public static final int LONGEST = 500;
    public static final int DEEPEST = 20;

    private static final List<Map.Entry<String, Relation>> RELATIONS = List.of(
            Map.entry("<=", Relation.AT_MOST),
            Map.entry("≤", Relation.AT_MOST),
            Map.entry(">=", Relation.AT_LEAST),
            Map.entry("≥", Relation.AT_LEAST),
            Map.entry("==", Relation.EQUAL),
            Map.entry("!=", Relation.UNEQUAL),
            Map.entry("<", Relation.BELOW),
            Map.entry(">", Relation.ABOVE),
            Map.entry("=", Relation.EQUAL));

    private final String text;
    private final Names names;
    private final List<Instruction.Shown> compared = new ArrayList<>();
    private int at;
    private int depth;

    /**
     * A parsed condition.
     *
     * @param compared its sides that are not plain numbers
     */
    public record Parsed(Condition condition, List<Instruction.Shown> compared) {}

    private Parser(String text, Names names) {
        if (text.length() > LONGEST) {
            throw new BadInputException("An expression may be " + LONGEST + " characters long. Split it with `set`.");
        }
        this.text = QuantityScanner.plain(text).strip();
        this.names = names;
    }

    public static Term term(String text, Names names) {
        Parser parser = new Parser(text, names);
        Term term = parser.finish(parser.sum());
        if (term.formula() instanceof Formula.Constant constant && !Double.isFinite(constant.number())) {
            throw new BadInputException("`" + text + "` is not a finite number. Check it for a division by zero.");
        }
        return term;
    }

    public static Parsed condition(String text, Names names) {
        Parser parser = new Parser(text, names);
        return new Parsed(parser.finish(parser.either()), List.copyOf(parser.compared));
    }

    private <T> T finish(T parsed) {
        skipSpaces();
        if (at < text.length()) {
            throw unexpected("an operator or the end");
        }
        return parsed;
    }

    private Condition either() {
        Condition condition = both();
        while (word("or")) {
            condition = condition.or(both());
        }
        return condition;
    }

    private Condition both() {
        Condition condition = comparison();
        while (word("and")) {
            condition = condition.and(comparison());
        }
        return condition;
    }

    private Condition comparison() {
        if (opensCondition() && symbol("(")) {
            return enclosed(this::either);
        }
        Term left = side();
        Relation relation = RELATIONS.stream()
                .filter(entry -> symbol(entry.getKey()))
                .findFirst()
                .map(Map.Entry::getValue)
                .orElseThrow(
                        () -> new BadInputException(
                                "`" + text
                                        + "` compares nothing. Write a condition such as `voltage <= 1.0 V/cell` or `time >= 90 min`."));
        Term right = side();
        Dimension dimension = common(left, right, "compared with");
        return Condition.of(as(left, dimension), relation, as(right, dimension));
    }

    /** Whether the bracket ahead holds a comparison, and not just arithmetic. */
    private boolean opensCondition() {
        skipSpaces();
        int open = 0;
        for (int i = at; i < text.length() && (i == at || open > 0); i++) {
            char c = text.charAt(i);
            open += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (open > 0 && "<>=≤≥".indexOf(c) >= 0) {
                return true;
            }
        }
        return false;
    }

    private Term side() {
        int start = at;
        Term term = sum();
        if (!(term.formula() instanceof Formula.Constant)) {
            compared.add(new Instruction.Shown(text.substring(start, at).strip(), term.formula(), term.dimension()));
        }
        return term;
    }

    private Term sum() {
        Term term = product();
        while (true) {
            if (symbol("+")) {
                term = alike(term, Formula.Operator.PLUS, product(), "added to");
            } else if (symbol("-")) {
                term = alike(term, Formula.Operator.MINUS, product(), "taken from");
            } else {
                return term;
            }
        }
    }

    private Term product() {
        Term term = factor();
        while (true) {
            boolean times = symbol("*") || symbol("×") || word("of");
            if (!times && !symbol("/")) {
                return term;
            }
            Term right = factor();
            Dimension dimension = times
                    ? term.dimension().times(right.dimension())
                    : term.dimension().over(right.dimension());
            boolean percent = dimension.equals(Dimension.NUMBER)
                    && term.percent() != right.percent()
                    && (times || term.percent());
            term = new Term(
                    term.formula().with(times ? Formula.Operator.TIMES : Formula.Operator.OVER, right.formula()),
                    dimension,
                    percent);
        }
    }

    private Term factor() {
        if (symbol("-")) {
            Term term = nested(this::factor);
            return new Term(term.formula().with(Formula.Operator.TIMES, -1), term.dimension(), term.percent());
        } else if (symbol("+")) {
            return nested(this::factor);
        } else if (symbol("(")) {
            return enclosed(this::sum);
        }
        Optional<QuantityScanner.Match> quantity = QuantityScanner.at(text, at);
        if (quantity.isPresent()) {
            at = quantity.get().end();
            Quantity found = quantity.get().quantity();
            // Twelve digits drop the last bit of a product, so that 3 x 4.2 V is the 12.6 V that a plan would write.
            double value = Double.parseDouble(Numbers.significant(found.of(names.cell()), 12));
            return new Term(Formula.of(value), found.dimension(), found.basis() == Quantity.Basis.PERCENT);
        }
        return named();
    }

    private Term named() {
        Matcher matcher = Names.pattern().matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            throw unexpected("a number or a name");
        }
        String whole = matcher.group();
        // In `c1-c2` the hyphen is a minus, so the longest known name wins.
        for (String name = whole; !name.isEmpty(); name = name.substring(0, Math.max(0, name.lastIndexOf('-')))) {
            Optional<Term> term = names.find(name);
            if (term.isPresent()) {
                at += name.length();
                return term.get();
            }
        }
        at = matcher.end();
        if (Set.of("min", "max", "abs").contains(whole) && symbol("(")) {
            return enclosed(() -> function(whole));
        }
        throw new BadInputException("`" + whole + "` is not a measure, a parameter or a variable that has been set. "
                + Nearest.hint(whole, names.known()));
    }

    private Term function(String name) {
        Term term = sum();
        if (name.equals("abs")) {
            if (term.formula().parts().count() > LONGEST) {
                throw new BadInputException("`" + text + "` nests `abs` too deeply. Split it with `set`.");
            }
            return new Term(
                    term.formula().with(Formula.Operator.MAX, term.formula().with(Formula.Operator.TIMES, -1)),
                    term.dimension(),
                    term.percent());
        }
        while (symbol(",")) {
            term = alike(
                    term, name.equals("min") ? Formula.Operator.MIN : Formula.Operator.MAX, sum(), "compared with");
        }
        return term;
    }

    private <T> T enclosed(Supplier<T> inside) {
        T parsed = nested(inside);
        if (!symbol(")")) {
            throw unexpected("`)`");
        }
        return parsed;
    }

    private <T> T nested(Supplier<T> inside) {
        if (++depth > DEEPEST) {
            throw new BadInputException("An expression may nest " + DEEPEST + " levels deep. Split it with `set`.");
        }
        T parsed = inside.get();
        depth--;
        return parsed;
    }

    private Term alike(Term left, Formula.Operator operator, Term right, String verb) {
        Dimension dimension = common(left, right, verb);
        return new Term(
                as(left, dimension).with(operator, as(right, dimension)), dimension, left.percent() && right.percent());
    }

    private Dimension common(Term left, Term right, String verb) {
        if (isZero(right) || right.as(left.dimension(), names.cell()).isPresent()) {
            return left.dimension();
        } else if (isZero(left) || left.as(right.dimension(), names.cell()).isPresent()) {
            return right.dimension();
        }
        throw new BadInputException("In `" + text + "`, " + right.dimension().noun() + " cannot be " + verb + " "
                + left.dimension().noun() + ". Write " + left.dimension().withExample() + ".");
    }

    /** Zero is zero in any unit. */
    private static boolean isZero(Term term) {
        return term.dimension().equals(Dimension.NUMBER) && term.formula().constant() == 0;
    }

    private Formula as(Term term, Dimension dimension) {
        return term.as(dimension, names.cell()).orElse(term.formula());
    }

    private boolean symbol(String symbol) {
        skipSpaces();
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        skipSpaces();
        return found;
    }

    private boolean word(String word) {
        skipSpaces();
        int end = at + word.length();
        boolean found = text.regionMatches(true, at, word, 0, word.length())
                && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
        at = found ? end : at;
        return found;
    }

    private void skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private BadInputException unexpected(String expected) {
        return new BadInputException(
                at >= text.length()
                        ? "`" + text + "` ends where " + expected + " should follow. Complete it."
                        : "In `" + text + "`, " + expected + " should stand before `" + text.substring(at)
                                + "`. Correct it.");
    }
}
