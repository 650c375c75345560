package org.cellbench.chemistry.procedure;

import java.util.stream.Stream;

/** A test on measures and variables. */
public sealed interface Condition {
    /** Tests it on the values that {@link Formula#value} takes. */
    boolean holds(double[] values);

    /** The thresholds and comparisons that it is made of. */
    default Stream<Condition> leaves() {
        return Stream.of(this);
    }

    /** Every measure that it reads. */
    default Stream<Measure> measures() {
        return leaves().flatMap(leaf -> leaf instanceof Compare compare
                ? Stream.concat(compare.left().parts(), compare.right().parts())
                        .flatMap(part -> part instanceof Formula.Read read ? Stream.of(read.measure()) : Stream.empty())
                : Stream.of(((Threshold) leaf).measure()));
    }

    default Condition and(Condition other) {
        return new Both(this, other);
    }

    default Condition or(Condition other) {
        return new Either(this, other);
    }

    /** A comparison, with the measure on the left where one side is a bare measure. */
    static Condition of(Formula left, Relation relation, Formula right) {
        if (left instanceof Formula.Read read) {
            return right instanceof Formula.Constant constant
                    ? new Threshold(read.measure(), relation, constant.number())
                    : new Compare(left, relation, right);
        }
        return right instanceof Formula.Read
                ? of(right, relation.mirrored(), left)
                : new Compare(left, relation, right);
    }

    /** A measure against a number. */
    record Threshold(Measure measure, Relation relation, double value) implements Condition {
        @Override
        public boolean holds(double[] values) {
            return relation.holds(values[measure.slot()], value);
        }
    }

    /** One formula against another. */
    record Compare(Formula left, Relation relation, Formula right) implements Condition {
        @Override
        public boolean holds(double[] values) {
            return relation.holds(left.value(values), right.value(values));
        }
    }

    /** Two conditions that must both hold. */
    record Both(Condition first, Condition second) implements Condition {
        @Override
        public boolean holds(double[] values) {
            return first.holds(values) && second.holds(values);
        }

        @Override
        public Stream<Condition> leaves() {
            return Stream.concat(first.leaves(), second.leaves());
        }
    }

    /** Two conditions of which one must hold. */
    record Either(Condition first, Condition second) implements Condition {
        @Override
        public boolean holds(double[] values) {
            return first.holds(values) || second.holds(values);
        }

        @Override
        public Stream<Condition> leaves() {
            return Stream.concat(first.leaves(), second.leaves());
        }
    }
}
