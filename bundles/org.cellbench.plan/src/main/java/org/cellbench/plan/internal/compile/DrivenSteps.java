package org.cellbench.plan.internal.compile;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cellbench.chemistry.Duty;
import org.cellbench.chemistry.Envelope;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.procedure.Relation;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.engine.program.Activity;
import org.cellbench.plan.internal.expression.Term;
import org.cellbench.plan.model.Charge;
import org.cellbench.plan.model.Discharge;
import org.cellbench.plan.model.Driven;
import org.cellbench.plan.model.Hold;
import org.cellbench.plan.model.Pulse;
import org.cellbench.text.Keys;
import org.jspecify.annotations.Nullable;

/** Compiles the steps that drive a cell at one level: charge, discharge, hold and pulse. */
record DrivenSteps(Source source, Settings settings, Listing listing) {
    /** Where a charge that is left at its voltage limit has nothing more to give. */
    private static final double LAST_TAPER_RATE = 0.02;
    /** What a cell's voltage may fall in the one sample that ends a discharge. */
    private static final double LAST_SAMPLE_SHARE = 0.97;

    private static final double DEFAULT_HOLD_RATE = 0.5;
    private static final int PULSE_SAMPLES = 20;

    private Envelope envelope() {
        return settings.fence().battery().envelope();
    }

    Optional<Activities.Draft> charge(Charge step) {
        Until until = until(step);
        double limit = supplyLimit(step);

        return level(step, "charge", Dimension.CURRENT, Dimension.POWER).map(level -> {
            boolean power = level.dimension().equals(Dimension.POWER);
            Drive drive =
                    new Drive(power ? Drive.Kind.CHARGE_POWER : Drive.Kind.CHARGE, level.formula(), Formula.of(limit));
            if (!until.isWritten() && envelope().peaks() && step.getLimit() == null) {
                source.problems()
                        .error(
                                source.at(step),
                                "This charge can never end, since a full cell of this chemistry does not show it by a fixed voltage. Add `until`, or use a `method`.");
            }
            if (!until.isWritten()) {
                settings.fence().reviewTarget(source, source.at(step), limit);
            }
            double amps = level.formula().constant() / (power ? envelope().nominalVolts() : 1);
            review(step, drive, until, Duty.Kind.CHARGE, amps, limit, false);
            Phase phase = Phase.of("charge", drive).or(until.ends()).or(chargeBackups(until, limit));
            return draft(
                    "charge",
                    phase,
                    "Charge at " + source.inWords(step.getLevel()) + limitInWords(step)
                            + (until.isWritten() ? until.inWords() : " to " + Dimension.VOLTAGE.format(limit)));
        });
    }

    private List<End> chargeBackups(Until until, double limit) {
        // The supply regulates a little under its limit, so a reading may never show the very voltage that was asked
        // for.
        if (until.thresholds(Measure.VOLTAGE, true).anyMatch(volts -> !(volts < 0.98 * limit))) {
            return List.of(End.when(Measure.AT_LIMIT.above(0), Reason.CONDITION));
        } else if (envelope().peaks() || !until.isWritten()) {
            return List.of(Ends.voltageLimit(limit));
        }
        return until.endsOn(Measure.TIME, true) || until.endsOn(Measure.CURRENT, false)
                ? List.of()
                : List.of(Ends.taper(source.cell().amps(LAST_TAPER_RATE)));
    }

    Optional<Activities.Draft> discharge(Discharge step) {
        Until until = until(step);
        if (step.getLimit() != null) {
            source.problems()
                    .error(
                            source.at(step, "limit"),
                            "A discharge takes no `limit`. Write `until: voltage <= " + step.getLimit()
                                    + "`, or follow it with a `hold`.");
        }
        return level(step, "discharge", Dimension.CURRENT, Dimension.POWER, Dimension.RESISTANCE)
                .map(level -> {
                    double value = level.formula().constant();
                    double volts = envelope().nominalVolts();
                    boolean power = level.dimension().equals(Dimension.POWER);
                    boolean resistance = level.dimension().equals(Dimension.RESISTANCE);
                    Drive drive = new Drive(
                            power
                                    ? Drive.Kind.DISCHARGE_POWER
                                    : resistance ? Drive.Kind.DISCHARGE_RESISTANCE : Drive.Kind.DISCHARGE,
                            level.formula(),
                            Formula.of(0));
                    review(
                            step,
                            drive,
                            until,
                            Duty.Kind.DISCHARGE,
                            power ? value / volts : resistance ? volts / value : value,
                            0,
                            until.most(Measure.TIME) <= 60);
                    boolean ownEnd = until.endsOn(Measure.VOLTAGE, false);
                    double end = until.thresholds(Measure.VOLTAGE, false)
                            .max()
                            .orElse(envelope().endVolts());
                    Phase phase = Phase.of(Activity.DISCHARGE, drive)
                            .or(until.ends())
                            .or(
                                    ownEnd
                                            ? List.of()
                                            : List.of(End.when(Measure.VOLTAGE.atMost(end), Reason.END_VOLTAGE)));
                    String to = ownEnd ? "" : (until.isWritten() ? " or" : "") + " to " + Dimension.VOLTAGE.format(end);
                    return draft(
                                    Activity.DISCHARGE,
                                    phase,
                                    "Discharge at " + source.inWords(step.getLevel()) + until.inWords() + to)
                            .within(limitsAround(step, end, until));
                });
    }

    /** The guard sees a sample first, so a discharge that ends at the very limit needs room for its last one. */
    private Limits limitsAround(Discharge step, double endVolts, Until until) {
        Fence fence = settings.fence();
        double least = fence.limits().volts().least();
        if (endVolts >= least - 1e-9 && endVolts * LAST_SAMPLE_SHARE < least) {
            source.problems()
                    .warning(
                            source.at(step),
                            "This discharge ends at the guard's own limit, so the guard lets its last reading fall to "
                                    + Dimension.VOLTAGE.format(endVolts * LAST_SAMPLE_SHARE)
                                    + ". Put `min-voltage` lower than the end voltage.");
            return fence.withMinVolts(endVolts * LAST_SAMPLE_SHARE);
        } else if (endVolts < least
                && endVolts >= fence.lowestVolts()
                && !until.endsOn(Measure.TIME, true)
                && !until.endsOn(Measure.CHARGE, true)) {
            source.problems()
                    .warning(
                            source.at(step),
                            "The guard faults the run at " + Dimension.VOLTAGE.format(least)
                                    + ", before this discharge reaches " + Dimension.VOLTAGE.format(endVolts)
                                    + ". End it higher, or lower `min-voltage`.");
        }
        return fence.limits();
    }

    Optional<Activities.Draft> hold(Hold step) {
        Until until = until(step);
        Formula limit = positive(step, "limit", step.getLimit(), Dimension.CURRENT)
                .map(Term::formula)
                .orElse(Formula.of(listing.lastAmps().orElse(source.cell().amps(DEFAULT_HOLD_RATE))));
        if (!until.isWritten()) {
            source.problems()
                    .error(source.at(step), "This hold can never end. Add an `until`, such as `current <= C/20`.");
        }
        return level(step, "hold", Dimension.VOLTAGE).map(level -> {
            double volts = level.formula().constant();
            Fence fence = settings.fence();
            if (volts > fence.highestVolts() + 1e-9 || volts < fence.lowestVolts()) {
                source.problems()
                        .error(
                                source.at(step),
                                Dimension.VOLTAGE.format(volts) + " is outside this battery's limits, "
                                        + Dimension.VOLTAGE.format(fence.lowestVolts()) + " to "
                                        + Dimension.VOLTAGE.format(fence.highestVolts())
                                        + ". Correct it, and write `/cell` if it is meant for each cell of a string.");
            } else {
                fence.reviewTarget(source, source.at(step), volts);
            }
            Drive drive = new Drive(Drive.Kind.HOLD, level.formula(), limit);
            review(step, drive, until, Duty.Kind.HOLD, limit.constant(), volts, false);
            if (envelope().peaks() && fence.override()) {
                listing.needsThermometer(source.at(step));
                if (!until.endsOn(Measure.TIME, true)) {
                    source.problems()
                            .error(
                                    source.at(step),
                                    "On this chemistry a hold runs only with a total timer. Add `for`, such as `for: 3 h`.");
                }
            }
            String within = step.getLimit() == null
                    ? Dimension.CURRENT.format(limit.constant())
                    : source.inWords(step.getLimit());
            return draft(
                    "hold",
                    Phase.of("hold", drive).or(until.ends()),
                    "Hold " + source.inWords(step.getLevel()) + ", within " + within + "," + until.inWords());
        });
    }

    Optional<Activities.Draft> pulse(Pulse step) {
        Until until = until(step);
        boolean charges = source.read(source.at(step, "direction"), step.getDirection(), DrivenSteps::charges)
                .orElse(false);
        double limit = supplyLimit(step);
        if (step.getDuration() == null) {
            source.problems().error(source.at(step), "A pulse needs its length. Add `for`, such as `for: 10 s`.");
        }
        // A discharge may be written with the minus sign that it has in the data.
        String written = charges || step.getLevel() == null
                ? step.getLevel()
                : step.getLevel().replaceFirst("^\\s*-(?=\\s*[\\d.C])", "");
        return needed(step, "pulse", written, Dimension.CURRENT).map(level -> {
            Drive drive = new Drive(
                    charges ? Drive.Kind.CHARGE : Drive.Kind.DISCHARGE,
                    level.formula(),
                    Formula.of(charges ? limit : 0));
            review(
                    step,
                    drive,
                    until,
                    charges ? Duty.Kind.CHARGE : Duty.Kind.DISCHARGE,
                    level.formula().constant(),
                    limit,
                    !(until.most(Measure.TIME) > 60));
            End backup = charges ? Ends.voltageLimit(limit) : floor(settings.fence());
            String words = (charges ? "Charge" : "Discharge") + " a pulse of " + source.inWords(written)
                    + until.inWords() + ", and measure the resistance";
            return draft(
                            Activity.PULSE,
                            Phase.of(Activity.PULSE, drive).or(until.ends()).or(List.of(backup)),
                            words)
                    .finely(until.most(Measure.TIME), PULSE_SAMPLES);
        });
    }

    /** Ends a short, heavy load before the guard would. */
    static End floor(Fence fence) {
        double volts = Math.max(
                fence.battery().envelope().floorVolts(), fence.limits().volts().least() / LAST_SAMPLE_SHARE);
        return End.when(Measure.VOLTAGE.atMost(volts), Reason.END_VOLTAGE);
    }

    private static boolean charges(String direction) {
        if (!List.of("charge", "discharge").contains(Keys.normal(direction))) {
            throw new BadInputException("`" + direction + "` is not a direction. Write `charge` or `discharge`.");
        }
        return Keys.normal(direction).equals("charge");
    }

    private Until until(Driven step) {
        return new Until(source, step, "for", step.getDuration(), listing);
    }

    private Optional<Term> level(Driven step, String key, Dimension... allowed) {
        return needed(step, key, step.getLevel(), allowed);
    }

    private Optional<Term> needed(Driven step, String key, @Nullable String text, Dimension... allowed) {
        if (text == null || text.isBlank()) {
            source.problems()
                    .error(source.at(step), "`" + key + "` has no value. Write " + allowed[0].withExample() + ".");
        }
        return positive(step, key, text, allowed);
    }

    private Optional<Term> positive(Driven step, String key, @Nullable String text, Dimension... allowed) {
        return source.read(source.at(step, key), text, written -> {
            Term term = source.term(key, written, allowed);
            Source.requirePositive(key, term.formula().constant());
            listing.reads(Condition.of(term.formula(), Relation.ABOVE, Formula.of(0)), source.at(step, key));
            return term;
        });
    }

    private double supplyLimit(Driven step) {
        Fence fence = settings.fence();
        double volts = source.positive(step, "limit", step.getLimit(), Dimension.VOLTAGE)
                .orElse(fence.ceilingVolts());
        if (volts > fence.highestVolts() + 1e-9 || volts <= envelope().endVolts()) {
            source.problems()
                    .error(
                            source.at(step, "limit"),
                            "This battery is charged between "
                                    + Dimension.VOLTAGE.format(envelope().endVolts()) + " and "
                                    + Dimension.VOLTAGE.format(fence.highestVolts())
                                    + ". Correct the limit, and write `/cell` if it is meant for each cell of a string.");
        }
        return Math.min(volts, fence.ceilingVolts());
    }

    private String limitInWords(Driven step) {
        return step.getLimit() == null ? "" : ", within " + source.inWords(step.getLimit()) + ",";
    }

    private void review(
            Driven step, Drive drive, Until until, Duty.Kind kind, double amps, double volts, boolean brief) {
        Fence fence = settings.fence();
        new UntilReview(source, fence, drive).review(until);
        double timed = amps * until.most(Measure.TIME);
        double mostAh =
                Math.min(Double.isNaN(timed) ? Double.POSITIVE_INFINITY : timed, until.most(Measure.CHARGE)) / 3600;
        boolean senses = Stream.of(Measure.MINUS_DELTA_V, Measure.DT_DT, Measure.PLATEAU, Measure.TEMPERATURE)
                .anyMatch(measure -> until.endsOn(measure, true));
        fence.battery()
                .chemistry()
                .review(
                        source.cell(),
                        new Duty(kind, amps, volts, mostAh, senses, brief, fence.override()),
                        source.findings(key -> source.at(step, key)));
    }

    private Activities.Draft draft(String kind, Phase phase, String words) {
        double delay = envelope().peaks() ? envelope().detectionDelaySeconds() : 0;
        return Activities.Draft.of(kind, Procedure.of(phase).detectingAfter(delay), words, settings);
    }
}
