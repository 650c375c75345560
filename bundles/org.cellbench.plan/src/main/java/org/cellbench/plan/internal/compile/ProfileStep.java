package org.cellbench.plan.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellbench.chemistry.Duty;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.procedure.Relation;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.internal.expression.Parser;
import org.cellbench.plan.internal.expression.Term;
import org.cellbench.plan.model.Profile;
import org.cellbench.text.table.Heading;
import org.cellbench.text.table.Table;

/** Compiles a {@code profile} step. Each row holds from its time until the next row's, and a positive level charges. */
record ProfileStep(Source source, Settings settings, Listing listing, Profile step) {
    static final int MOST_ROWS = 200_000;

    /** The rows of a table, from time 0. */
    private static final class Rows {
        private final List<Double> seconds = new ArrayList<>();
        private final List<Double> levels = new ArrayList<>();
        private Dimension dimension = Dimension.NUMBER;
        private double first;

        void add(Location at, double time, double level) {
            first = seconds.isEmpty() ? time : first;
            if (seconds.size() >= MOST_ROWS) {
                throw new BadInputException(
                        at, "A profile may have " + MOST_ROWS + " rows. Shorten it, and use `loop`.");
            } else if (!seconds.isEmpty() && time - first < seconds.get(seconds.size() - 1)) {
                throw new BadInputException(
                        at, "The time falls here. Give each row the time at which it begins, counted from the start.");
            } else if (!seconds.isEmpty() && time - first == seconds.get(seconds.size() - 1)) {
                // Tables that draw a step with two rows at one time mean the second.
                levels.set(levels.size() - 1, level);
            } else {
                seconds.add(time - first);
                levels.add(level);
            }
        }
    }

    Optional<Activities.Draft> compile(PlanFiles files) {
        Until until = new Until(source, step, "for", null, listing);
        boolean loops = source.flag(step, "loop", step.getLoop(), false);
        Optional<Term> scale =
                source.term(step, "scale", step.getScale(), Dimension.NUMBER, Dimension.CURRENT, Dimension.POWER);
        try {
            Rows rows = step.getFile() != null ? read(files, step.getFile()) : inline();
            return Optional.of(draft(rows, scale.orElse(Term.of(Formula.of(1), Dimension.NUMBER)), loops, until));
        } catch (BadInputException e) {
            e.reportTo(source.problems(), source.at(step));
            return Optional.empty();
        }
    }

    private Activities.Draft draft(Rows rows, Term scale, boolean loops, Until until) {
        Dimension dimension = rows.dimension.times(scale.dimension());
        if (rows.seconds.size() < 2) {
            throw new BadInputException(
                    "A profile needs two rows or more; the last one's time is where it ends. Name a table, or list rows such as `[0 s, -1 A]`.");
        } else if (!dimension.equals(Dimension.CURRENT) && !dimension.equals(Dimension.POWER)) {
            throw new BadInputException(
                    "The profile's levels are neither currents nor powers. Give them a unit, or give percentages a `scale`, such as `scale: 20 W`.");
        }
        int last = rows.seconds.size() - 1;
        double length = rows.seconds.get(last);
        Formula level = new Formula.Lookup(
                        Measure.TIME,
                        rows.seconds.subList(0, last),
                        rows.levels.subList(0, last),
                        loops ? length : Double.POSITIVE_INFINITY)
                .with(Formula.Operator.TIMES, scale.formula());
        Fence fence = settings.fence();
        Drive drive = new Drive(
                dimension.equals(Dimension.POWER) ? Drive.Kind.SIGNED_POWER : Drive.Kind.SIGNED_CURRENT,
                level,
                Formula.of(fence.ceilingVolts()));
        new UntilReview(source, fence, drive).review(until);
        double mean = IntStream.range(0, last)
                        .mapToDouble(i -> rows.levels.get(i) * (rows.seconds.get(i + 1) - rows.seconds.get(i)))
                        .sum()
                / length
                * scale.formula().constant()
                / (dimension.equals(Dimension.POWER)
                        ? fence.battery().envelope().nominalVolts()
                        : 1);
        if (loops && mean >= 0 && !until.isWritten()) {
            throw new BadInputException(
                    "This profile loops and never empties the cell, so it can never end. Add an `until`.");
        } else if (mean > 0) {
            double seconds = Math.min(loops ? Double.POSITIVE_INFINITY : length, until.most(Measure.TIME));
            Duty duty = new Duty(
                    Duty.Kind.CHARGE,
                    mean,
                    fence.ceilingVolts(),
                    Math.min(mean * seconds, until.most(Measure.CHARGE)) / 3600,
                    false,
                    false,
                    fence.override());
            fence.battery().chemistry().review(source.cell(), duty, source.findings(key -> source.at(step)));
        }
        // An empty cell may begin with a charging row.
        End floor = DrivenSteps.floor(fence);
        End emptied = End.when(floor.when().and(Condition.of(level, Relation.BELOW, Formula.of(0))), floor.reason());
        Phase phase = Phase.of("profile", drive)
                .or(until.ends())
                .or(loops ? List.of(emptied) : List.of(End.when(Measure.TIME.atLeast(length), Reason.TIMER), emptied));
        String words = "Play " + (step.getFile() != null ? step.getFile() : "a table of " + last + " steps") + " ("
                + Numbers.duration(length) + ")"
                + (step.getScale() != null ? " at a scale of " + source.inWords(step.getScale()) : "")
                + (loops ? " over and over" : "") + until.inWords();
        return Activities.Draft.of("profile", Procedure.of(phase), words, settings);
    }

    private Rows inline() {
        Rows rows = new Rows();
        for (int i = 0; i < step.getRows().size(); i++) {
            Location at = source.document().lines().of(step, "rows", i);
            String row = step.getRows().get(i);
            String[] parts = row.split(row.contains(";") ? ";" : ", ", -1);
            try {
                if (parts.length != 2) {
                    throw new BadInputException("A row is a time and a level. Write it as `[10 s, -2 A]`.");
                }
                Term level = Parser.term(parts[1], source.names());
                double value = source.constant("profile", parts[1], level.dimension());
                if (value != 0
                        && rows.levels.stream().anyMatch(other -> other != 0)
                        && !level.dimension().equals(rows.dimension)) {
                    throw new BadInputException(
                            "This row is " + level.dimension().noun() + ", unlike those above. Use one kind of level.");
                }
                rows.dimension = value != 0 ? level.dimension() : rows.dimension;
                rows.add(
                        at,
                        parts[0].strip().equals("0") ? 0 : source.constant("profile", parts[0], Dimension.TIME),
                        value);
            } catch (BadInputException e) {
                throw e.problems().isEmpty() ? new BadInputException(at, String.valueOf(e.getMessage())) : e;
            }
        }
        return rows;
    }

    private Rows read(PlanFiles files, String name) {
        String file = PlanFiles.resolve(source.document().file(), name);
        String[] time = {"time", "test time", "test_time_second", "t", "seconds"};
        String[] level = {"current", "current_ampere", "i", "power", "power_watt", "p", "c-rate", "rate", "percent"};
        try (Table table = Table.of(
                file,
                Source.named(() -> files.tableText(file)),
                "a time and a current or a power",
                header -> header.has(time) && header.has(level))) {
            int timeColumn = table.header().find(time);
            int levelColumn = table.header().find(level);
            double toSeconds = factor(table, timeColumn, Dimension.TIME, "s");
            Rows rows = new Rows();
            double toLevel = levelUnit(table, levelColumn, rows);
            while (table.next()) {
                rows.add(table.at(), table.number(timeColumn) * toSeconds, table.number(levelColumn) * toLevel);
            }
            return rows;
        }
    }

    private double levelUnit(Table table, int column, Rows rows) {
        Heading heading = table.header().heading(column);
        if (heading.unit().equals("%") || heading.name().equals("percent")) {
            return 0.01;
        }
        boolean power = heading.name().startsWith("p");
        rows.dimension = power ? Dimension.POWER : Dimension.CURRENT;
        boolean rate = heading.unit().equals("C") || heading.key().endsWith("rate");
        return rate ? source.cell().amps(1) : factor(table, column, rows.dimension, power ? "W" : "A");
    }

    private double factor(Table table, int column, Dimension dimension, String unit) {
        Heading heading = table.header().heading(column);
        return heading.factor(dimension).orElseGet(() -> {
            if (!heading.unit().isEmpty()) {
                throw new BadInputException(
                        table.header().at(),
                        "`" + heading.unit() + "` is not the unit of " + dimension.noun() + ". Write `" + heading.name()
                                + " / " + unit + "`.");
            }
            source.problems()
                    .warning(
                            table.header().at(),
                            "The column `" + heading.text() + "` has no unit, and is read in " + unit + ". Write `"
                                    + heading.text() + " / " + unit + "`.");
            return 1;
        });
    }
}
