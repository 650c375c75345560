package org.cellbench.plan.internal.compile;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Problems;
import org.cellbench.plan.internal.expression.Names;
import org.cellbench.plan.internal.expression.Parser;
import org.cellbench.plan.internal.expression.Term;
import org.cellbench.plan.internal.syntax.Document;
import org.cellbench.text.Keys;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Reads the values of one plan file. A wrong value becomes a problem on its line, and reads as absent. */
record Source(Document document, Names names, Problems problems) {
    Cell cell() {
        return names.cell();
    }

    Location at(EObject object) {
        return document.lines().of(object);
    }

    Location at(EObject object, String key) {
        return document.lines().of(object, key);
    }

    <T> Optional<T> read(Location at, @Nullable String text, Function<String, T> reader) {
        return read(problems, at, text, reader);
    }

    Optional<Parser.Parsed> condition(Location at, String text) {
        if (text.isBlank()) {
            problems.error(at, "A condition is missing here. Write one, such as `capacity < 80 %`.");
        }
        return read(at, text, written -> Parser.condition(written, names));
    }

    /** Reads a file that a step names. One that cannot be opened at all is that step's mistake. */
    static <T> T named(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            boolean unopened =
                    e.problems().size() == 1 && e.problems().get(0).at().line() == 0;
            throw unopened
                    ? new BadInputException(e.problems().get(0).at() + ": "
                            + e.problems().get(0).message())
                    : e;
        }
    }

    static <T> Optional<T> read(Problems problems, Location at, @Nullable String text, Function<String, T> reader) {
        try {
            return text == null || text.isBlank() ? Optional.empty() : Optional.of(reader.apply(text));
        } catch (BadInputException e) {
            e.reportTo(problems, at);
            return Optional.empty();
        }
    }

    /** A value of one of several dimensions, which may depend on variables and measures. */
    Optional<Term> term(EObject object, String key, @Nullable String text, Dimension... allowed) {
        return read(at(object, key), text, written -> term(key, written, allowed));
    }

    Term term(String key, String text, Dimension... allowed) {
        Term term = Parser.term(text, names);
        for (Dimension dimension : allowed) {
            Optional<Formula> formula = term.as(dimension, cell());
            if (formula.isPresent()) {
                return Term.of(formula.get(), dimension);
            }
        }
        String wanted = Stream.of(allowed).map(Dimension::withExample).collect(Collectors.joining("; or "));
        boolean bare = term.dimension().equals(Dimension.NUMBER) && !term.percent();
        throw new BadInputException("`" + text + "` "
                + (bare
                        ? "has no unit"
                        : "is "
                                + (term.percent()
                                        ? "a percentage"
                                        : term.dimension().noun())) + ". `" + key + "` takes " + wanted + ".");
    }

    /** A value that is known before the run. */
    Optional<Double> constant(EObject object, String key, @Nullable String text, Dimension dimension) {
        return read(at(object, key), text, written -> constant(key, written, dimension));
    }

    double constant(String key, String text, Dimension dimension) {
        double value = term(key, text, dimension).formula().constant();
        if (Double.isNaN(value)) {
            throw new BadInputException(
                    "`" + key
                            + "` is checked before the run, so it cannot depend on a measure or a variable. Use a number or a parameter.");
        }
        return value;
    }

    Optional<Double> positive(EObject object, String key, @Nullable String text, Dimension dimension) {
        return read(at(object, key), text, written -> requirePositive(key, constant(key, written, dimension)));
    }

    static double requirePositive(String key, double value) {
        if (value <= 0) {
            throw new BadInputException("`" + key + "` must be more than zero. Write its size without a sign.");
        }
        return value;
    }

    boolean flag(EObject object, String key, @Nullable String text, boolean fallback) {
        return read(at(object, key), text, Keys::flag).orElse(fallback);
    }

    /** A value as it was written, followed by what it comes to if that is not plain. */
    String inWords(@Nullable String text) {
        String written = Objects.requireNonNullElse(text, "").strip();
        try {
            Term term = Parser.term(written, names);
            boolean plain = (written.matches("[-+]?[\\d.,]+ ?[^\\s\\d]*") && !written.matches(".*(C|It)"))
                    || written.endsWith("degC")
                    || term.percent();
            return plain || Double.isNaN(term.formula().constant())
                    ? written
                    : written + " (" + term.dimension().format(term.formula().constant()) + ")";
        } catch (BadInputException e) {
            return written;
        }
    }

    /** Sends a chemistry's findings to the lines of an object's keys. */
    Findings findings(Function<String, Location> lines) {
        return new Findings() {
            @Override
            public void error(String key, String message) {
                problems.error(lines.apply(key), message);
            }

            @Override
            public void warning(String key, String message) {
                problems.warning(lines.apply(key), message);
            }
        };
    }
}
