package org.cellbench.plan.internal.compile;

import java.util.Objects;
import java.util.Optional;
import org.cellbench.chemistry.Limits;
import org.cellbench.chemistry.Range;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.chemistry.recipe.Ends;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.engine.program.Activity;
import org.cellbench.engine.program.Request;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.model.Chamber;
import org.cellbench.plan.model.Charge;
import org.cellbench.plan.model.Discharge;
import org.cellbench.plan.model.Hold;
import org.cellbench.plan.model.Method;
import org.cellbench.plan.model.Profile;
import org.cellbench.plan.model.Prompt;
import org.cellbench.plan.model.Pulse;
import org.cellbench.plan.model.Rest;
import org.cellbench.plan.model.Step;

/** Compiles one step that takes time, and puts the guard's limits around it. */
record Activities(Source source, PlanFiles files, Settings settings, Listing listing) {
    /** A step that only a measurement can end is taken to be stuck after this long. */
    private static final double LONGEST_OPEN_STEP_SECONDS = 14 * 86_400;

    private static final double LONGEST_APPROACH_SECONDS = 12 * 3600;
    private static final double CHAMBER_TOLERANCE_CELSIUS = 2;

    /**
     * A compiled step, before its limits are added.
     *
     * @param words what it does, as the start of a sentence
     */
    record Draft(
            String kind,
            Procedure procedure,
            String words,
            Limits limits,
            Activity.Sampling sampling,
            Optional<Request> request) {
        static Draft of(String kind, Procedure procedure, String words, Settings settings) {
            return new Draft(kind, procedure, words, settings.fence().limits(), settings.sampling(), Optional.empty());
        }

        Draft within(Limits other) {
            return new Draft(kind, procedure, words, other, sampling, request);
        }

        /** Keeps every sample, and takes at least so many in a time. */
        Draft finely(double seconds, int samples) {
            double period = Double.isNaN(seconds)
                    ? sampling.periodSeconds()
                    : Math.max(0.01, Math.min(sampling.periodSeconds(), seconds / samples));
            return new Draft(kind, procedure, words, limits, new Activity.Sampling(period, 0, 0, 0, 0), request);
        }

        Draft waitingFor(Request what) {
            return new Draft(kind, procedure, words, limits, sampling, Optional.of(what));
        }
    }

    void compile(Step step) {
        draft(step).ifPresent(draft -> {
            Fence fence = settings.fence();
            Procedure procedure = draft.procedure;
            double maxSeconds = !Double.isNaN(fence.maxSeconds())
                    ? fence.maxSeconds()
                    : draft.request.isPresent() || isTimed(procedure)
                            ? Double.POSITIVE_INFINITY
                            : LONGEST_OPEN_STEP_SECONDS;
            Location at = source.at(step);
            fence.temperatureRule().ifPresent(listing::needsThermometer);
            if (procedure.needsThermometer()) {
                listing.needsThermometer(at);
            }
            Activity activity = new Activity(
                    listing.activities() + 1,
                    draft.kind,
                    at,
                    procedure,
                    new Activity.Bounds(draft.limits, fence.ceilingVolts(), maxSeconds),
                    draft.sampling,
                    new Activity.Place(settings.loop(), settings.checkUp()),
                    draft.request);
            review(activity);
            fence.battery()
                    .chemistry()
                    .climate()
                    .ifPresent(climate ->
                            new ClimateReview(climate, source.problems()).review(activity, listing.chamberCelsius()));
            listing.add(activity);
            listing.say(step, draft.words + ".");
        });
    }

    private Optional<Draft> draft(Step step) {
        DrivenSteps driven = new DrivenSteps(source, settings, listing);
        if (step instanceof Rest rest) {
            return Optional.of(rest(rest));
        } else if (step instanceof Charge charge) {
            return driven.charge(charge);
        } else if (step instanceof Discharge discharge) {
            return driven.discharge(discharge);
        } else if (step instanceof Hold hold) {
            return driven.hold(hold);
        } else if (step instanceof Pulse pulse) {
            return driven.pulse(pulse);
        } else if (step instanceof Method method) {
            return new MethodStep(source, settings, listing, method).compile();
        } else if (step instanceof Profile profile) {
            return new ProfileStep(source, settings, listing, profile).compile(files);
        }
        return step instanceof Chamber chamber ? chamber(chamber) : Optional.of(prompt((Prompt) step));
    }

    private Draft rest(Rest rest) {
        Until until = new Until(source, rest, "rest", rest.getDuration(), listing);
        if (!until.isWritten()) {
            source.problems()
                    .error(
                            source.at(rest),
                            "This rest can never end. Give it a duration, such as `rest: 30 min`, or an `until`.");
        }
        new UntilReview(source, settings.fence(), Drive.OFF).review(until);
        return Draft.of(
                "rest", Procedure.of(Phase.of("rest", Drive.OFF).or(until.ends())), "Rest" + until.inWords(), settings);
    }

    private Optional<Draft> chamber(Chamber chamber) {
        double soak = source.constant(chamber, "soak", chamber.getSoak(), Dimension.TIME)
                .orElse(0.0);
        double tolerance = source.positive(chamber, "tolerance", chamber.getTolerance(), Dimension.TEMPERATURE)
                .orElse(CHAMBER_TOLERANCE_CELSIUS);
        if (chamber.getTemperature() == null || soak < 0) {
            source.problems()
                    .error(
                            source.at(chamber),
                            "`chamber` takes a temperature, and `soak` a positive duration. Write `chamber: 45 degC` and `soak: 2 h`.");
        }
        return source.constant(chamber, "chamber", chamber.getTemperature(), Dimension.TEMPERATURE)
                .map(celsius -> {
                    Range allowed = settings.fence().limits().celsius();
                    if (!allowed.contains(celsius)) {
                        source.problems()
                                .error(
                                        source.at(chamber),
                                        "The guard keeps this cell from " + Numbers.brief(allowed.least()) + " to "
                                                + Numbers.brief(allowed.most())
                                                + " degC. Change the chamber's temperature, or the plan's `limits`.");
                    }
                    Condition reached = Measure.AMBIENT
                            .atLeast(celsius - tolerance)
                            .and(Measure.AMBIENT.atMost(celsius + tolerance));
                    Procedure procedure = Procedure.of(
                            Phase.of(
                                    "queue",
                                    Drive.OFF,
                                    End.when(Measure.RELEASED.above(0), Reason.CONDITION)
                                            .then("approach")),
                            Phase.of(
                                    "approach",
                                    Drive.OFF,
                                    End.when(reached, Reason.TEMPERATURE_WINDOW).then("soak"),
                                    Ends.timer(LONGEST_APPROACH_SECONDS, "chamber-timer")
                                            .faulting(
                                                    "The chamber did not reach " + Dimension.TEMPERATURE.format(celsius)
                                                            + " within " + Numbers.duration(LONGEST_APPROACH_SECONDS)
                                                            + ". Check its door, its mode and its limits.")),
                            Phase.of("soak", Drive.OFF, Ends.timer(soak, Reason.TIMER)));
                    String words = "Bring the chamber to " + Dimension.TEMPERATURE.format(celsius)
                            + (soak > 0 ? " and soak for " + Numbers.duration(soak) : "");
                    return Draft.of("chamber", procedure, words, settings).waitingFor(new Request.Chamber(celsius));
                });
    }

    private Draft prompt(Prompt prompt) {
        String message = Objects.requireNonNullElse(prompt.getMessage(), "Go on?");
        Procedure procedure =
                Procedure.of(Phase.of("prompt", Drive.OFF, End.when(Measure.RELEASED.above(0), "operator")));
        return Draft.of("prompt", procedure, "Wait for the operator: \"" + message + "\"", settings)
                .waitingFor(new Request.Prompt(message));
    }

    private static boolean isTimed(Procedure procedure) {
        return procedure.phases().stream()
                .allMatch(phase -> phase.ends().stream().anyMatch(end -> endsOnTime(end.when())));
    }

    private static boolean endsOnTime(Condition condition) {
        if (condition instanceof Condition.Either either) {
            return endsOnTime(either.first()) || endsOnTime(either.second());
        }
        return !(condition instanceof Condition.Both)
                && condition.measures().findAny().isPresent()
                && condition.measures().allMatch(Measure::isTimer);
    }

    /** What holds for every step that drives the cell, whichever chemistry or plugin made it. */
    private void review(Activity activity) {
        double amps = Demand.of(activity, settings.fence().battery().envelope()).stream()
                .mapToDouble(Demand::amps)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double limit = activity.bounds().limits().maxAmps();
        if (amps > limit * (1 + 1e-9)) {
            source.problems()
                    .error(
                            activity.at(),
                            "This step needs " + Dimension.CURRENT.format(amps) + ", and the limit is "
                                    + Dimension.CURRENT.format(limit)
                                    + ". Check the unit and the cell's capacity, then lower it or raise `max-current`.");
        }
        double share =
                amps * activity.sampling().periodSeconds() / source.cell().coulombs();
        if (share > 0.02) {
            source.problems()
                    .warning(
                            activity.at(),
                            Math.round(100 * share)
                                    + " % of the capacity flows between two samples, so an end or a limit is seen late. Shorten `sample`.");
        }
    }
}
