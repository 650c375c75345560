package org.cellbench.plan.internal.expression;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.text.Keys;

/** What the names in an expression stand for: measures, facts about the cell, parameters and variables. */
public final class Names {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*(?:-\\p{L}[\\p{L}\\d_]*)*");
    private static final Set<Measure> HIDDEN =
            EnumSet.of(Measure.PHASE_TIME, Measure.VISIT_TIME, Measure.AT_LIMIT, Measure.RELEASED);
    private static final Set<String> WORDS = Set.of("and", "or", "of", "min", "max", "abs", "c", "it");

    private final Cell cell;
    private final Map<String, Term> fixed;
    private final Map<String, Term> variables;
    private final Map<String, Term> parameters;

    private Names(Cell cell, Map<String, Term> fixed, Map<String, Term> variables, Map<String, Term> parameters) {
        this.cell = cell;
        this.fixed = fixed;
        this.variables = variables;
        this.parameters = parameters;
    }

    public static Names of(Cell cell, Envelope envelope) {
        Map<String, Term> fixed = new LinkedHashMap<>();
        EnumSet.complementOf(EnumSet.copyOf(HIDDEN))
                .forEach(measure -> fixed.put(measure.word(), Term.of(measure.read(), measure.dimension())));
        fixed.put("rated-capacity", Term.of(Formula.of(cell.coulombs()), Dimension.CHARGE));
        fixed.put("nominal-voltage", Term.of(Formula.of(envelope.nominalVolts()), Dimension.VOLTAGE));
        fixed.put("end-voltage", Term.of(Formula.of(envelope.endVolts()), Dimension.VOLTAGE));
        fixed.put("charge-voltage", Term.of(Formula.of(envelope.ceilingVolts()), Dimension.VOLTAGE));
        return new Names(cell, fixed, new LinkedHashMap<>(), Map.of());
    }

    /** The names inside a plan with these parameters. Variables are shared by a plan and all that it calls. */
    public Names with(Map<String, Term> otherParameters) {
        return new Names(cell, fixed, variables, otherParameters);
    }

    public Cell cell() {
        return cell;
    }

    static Pattern pattern() {
        return NAME;
    }

    /** Refuses a name that cannot be given to a variable or a parameter, and else gives its one spelling. */
    public String fresh(String name) {
        String key = Keys.normal(name);
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "`" + name + "` is not a name. Start with a letter, and use letters, digits and `-`.");
        } else if (WORDS.contains(key) || fixed.containsKey(key)) {
            throw new BadInputException("`" + name + "` already has a meaning in plans. Pick another name.");
        }
        return key;
    }

    /** The variable that takes a value; it is made if it is new, and must keep its dimension. */
    public Term variable(String name, Term value, Supplier<Formula> newVariable) {
        String key = fresh(name);
        if (parameters.containsKey(key)) {
            throw new BadInputException("`" + name + "` is a parameter, which cannot be set. Pick another name.");
        }
        return variables.computeIfAbsent(key, any -> new Term(newVariable.get(), value.dimension(), value.percent()));
    }

    Optional<Term> find(String name) {
        String key = Keys.normal(name);
        return Stream.of(parameters, fixed, variables)
                .map(names -> names.get(key))
                .filter(Objects::nonNull)
                .findFirst();
    }

    List<String> known() {
        return Stream.of(parameters, variables, fixed)
                .flatMap(names -> names.keySet().stream())
                .toList();
    }
}
