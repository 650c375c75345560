package org.cellbench.plan.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.procedure.Relation;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.plan.internal.expression.Term;
import org.cellbench.plan.model.Action;
import org.jspecify.annotations.Nullable;

/** A step's own end conditions: its {@code until}, and its duration if it has one. */
final class Until {
    /** One condition, with its place and its text. */
    record Item(Location at, String text, Condition condition) {}

    private final List<Item> items = new ArrayList<>();
    private final Optional<Formula> duration;
    private final boolean written;
    private final String words;

    Until(Source source, Action step, String durationKey, @Nullable String durationText, Listing listing) {
        for (int i = 0; i < step.getUntil().size(); i++) {
            Location at = source.document().lines().of(step, "until", i);
            String text = step.getUntil().get(i);
            source.condition(at, text).ifPresent(test -> {
                items.add(new Item(at, text, test.condition()));
                listing.reads(test.condition(), at);
            });
        }
        duration = source.term(step, durationKey, durationText, Dimension.TIME).map(Term::formula);
        if (duration.filter(seconds -> seconds.constant() < 0).isPresent()) {
            source.problems().error(source.at(step, durationKey), "A duration cannot be negative. Remove the sign.");
        }
        boolean timed = durationText != null && !durationText.isBlank();
        written = timed || !step.getUntil().isEmpty();
        words = (timed ? " for " + source.inWords(durationText) : "")
                + (step.getUntil().isEmpty()
                        ? ""
                        : (timed ? " or" : "") + " until " + String.join(" or ", step.getUntil()));
    }

    /** Whether the plan gave an end, even a wrong one. */
    boolean isWritten() {
        return written;
    }

    boolean hasDuration() {
        return duration.isPresent();
    }

    List<Item> items() {
        return items;
    }

    String inWords() {
        return words;
    }

    List<End> ends() {
        return Stream.concat(
                        items.stream().map(item -> End.when(item.condition, Reason.CONDITION)),
                        duration.stream()
                                .map(seconds -> End.when(
                                        Condition.of(Measure.TIME.read(), Relation.AT_LEAST, seconds), Reason.TIMER)))
                .toList();
    }

    /** The thresholds on a measure that end the step by themselves, from one side. NaN stands for one that a variable sets. */
    DoubleStream thresholds(Measure measure, boolean rising) {
        return ends().stream().flatMap(end -> alternatives(end.when())).flatMapToDouble(condition -> {
            if (condition instanceof Condition.Threshold threshold) {
                return threshold.measure() == measure && faces(threshold.relation(), rising)
                        ? DoubleStream.of(threshold.value())
                        : DoubleStream.empty();
            }
            boolean variable = condition instanceof Condition.Compare compare
                    && compare.left().equals(measure.read())
                    && faces(compare.relation(), rising);
            return variable ? DoubleStream.of(Double.NaN) : DoubleStream.empty();
        });
    }

    boolean endsOn(Measure measure, boolean rising) {
        return thresholds(measure, rising).findAny().isPresent();
    }

    /** The least known threshold that a measure rises to; infinite if there is none. */
    double most(Measure measure) {
        return thresholds(measure, true).filter(Double::isFinite).min().orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean faces(Relation relation, boolean rising) {
        return rising ? relation.isRising() : relation.isFalling();
    }

    private static Stream<Condition> alternatives(Condition condition) {
        return condition instanceof Condition.Either either
                ? Stream.concat(alternatives(either.first()), alternatives(either.second()))
                : Stream.of(condition);
    }
}
