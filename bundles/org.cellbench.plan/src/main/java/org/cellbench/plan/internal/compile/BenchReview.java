package org.cellbench.plan.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.core.Cell;
import org.cellbench.core.Dimension;
import org.cellbench.core.Location;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problem;
import org.cellbench.core.Problems;
import org.cellbench.engine.program.Activity;
import org.cellbench.engine.program.Request;
import org.cellbench.instrument.channel.Abilities;
import org.cellbench.plan.CompiledPlan;

/** Checks what a plan asks of instruments against what each channel has. Channels with the same lack share one message. */
public final class BenchReview {
    /** A setting is good to about 1 % only from this many steps up, and to 10 % from a tenth of it. */
    private static final int FEW_STEPS = 10;
    /** A Li-ion cell that is charged this much too low lacks about 3 % of its capacity. */
    private static final double TELLING_SHORTFALL_VOLTS = 0.03;

    private final CompiledPlan plan;
    private final List<Abilities> channels;
    private final Map<Problem, List<String>> found = new LinkedHashMap<>();

    public BenchReview(CompiledPlan plan, List<Abilities> channels) {
        this.plan = plan;
        this.channels = channels;
    }

    public void reportTo(Problems problems) {
        List<Activity> activities = plan.program().activities();
        for (Activity activity : activities) {
            List<Demand> demands = Demand.of(activity, plan.program().envelope());
            for (Abilities channel : channels) {
                demands.forEach(demand -> output(activity, demand, demands, channel));
                sensors(activity, channel);
            }
        }
        channels.forEach(channel -> protection(activities, channel));
        found.forEach((problem, names) -> problems.add(
                new Problem(problem.severity(), problem.at(), "On " + list(names) + ": " + problem.message())));
    }

    private void output(Activity activity, Demand demand, List<Demand> all, Abilities channel) {
        String role = demand.charges() ? "supply" : "load";
        Abilities.Output output = (demand.charges() ? channel.supply() : channel.load()).orElse(null);
        Location at = activity.at();
        if (output == null) {
            note(
                    channel,
                    Problem.error(at, "this step needs a " + role + ", and there is none. Add one to the bench file."));
            return;
        }
        String amps = Dimension.CURRENT.format(demand.amps());
        boolean main = all.stream().noneMatch(other -> other.amps() > demand.amps());
        if (demand.amps() > output.maxAmps()) {
            note(
                    channel,
                    Problem.error(
                            at,
                            amps + " is beyond the " + role + "'s range of "
                                    + Dimension.CURRENT.format(output.maxAmps())
                                    + ". Lower the current, or use a larger " + role + "."));
        } else if (demand.amps()
                        * Math.min(
                                demand.volts(), 1.2 * plan.program().envelope().nominalVolts())
                > output.maxWatts()) {
            note(
                    channel,
                    Problem.error(
                            at,
                            amps + " needs more than the " + role + "'s " + Dimension.POWER.format(output.maxWatts())
                                    + ". Lower the current."));
        }
        if (demand.volts() > output.maxVolts()) {
            note(
                    channel,
                    Problem.error(
                            at,
                            Dimension.VOLTAGE.format(demand.volts()) + " is beyond the " + role + "'s range of "
                                    + Dimension.VOLTAGE.format(output.maxVolts()) + ". Use another output."));
        }
        shortfall(activity, demand, output, channel);
        String resolution = "the " + role + "'s resolution of " + Dimension.CURRENT.format(output.ampsResolution());
        if (demand.amps() <= Double.MIN_NORMAL) {
            return;
        } else if (demand.leastAmps() < output.ampsResolution() * (1 - 1e-9)) {
            note(
                    channel,
                    new Problem(
                            main && demand.leastAmps() == demand.amps()
                                    ? Problem.Severity.ERROR
                                    : Problem.Severity.WARNING,
                            at,
                            Dimension.CURRENT.format(demand.leastAmps()) + " is below " + resolution
                                    + ". Use a finer instrument, such as a source-measure unit."));
        } else if (main && demand.amps() < FEW_STEPS * output.ampsResolution()) {
            note(
                    channel,
                    Problem.warning(
                            at,
                            amps + " is only a few steps of " + resolution
                                    + ", so it is set and counted coarsely. Use a finer instrument."));
        }
    }

    private void shortfall(Activity activity, Demand demand, Abilities.Output output, Abilities channel) {
        double highest = activity.bounds().ceilingVolts() - output.voltsAccuracy();
        if (demand.charges()
                && !plan.program().envelope().peaks()
                && demand.volts() - highest
                        > TELLING_SHORTFALL_VOLTS * plan.program().cell().series()) {
            note(
                    channel,
                    Problem.warning(
                            channel.at(),
                            "the supply may be " + Dimension.VOLTAGE.format(output.voltsAccuracy())
                                    + " off, so it is set to "
                                    + Dimension.VOLTAGE.format(highest)
                                    + " at most and the cell will not be quite full. Use a more accurate supply to measure capacity."));
        }
    }

    private void sensors(Activity activity, Abilities channel) {
        Location at = activity.at();
        double drop = activity.procedure()
                .ends()
                .flatMap(end -> end.when().leaves())
                .mapToDouble(leaf ->
                        leaf instanceof Condition.Threshold threshold && threshold.measure() == Measure.MINUS_DELTA_V
                                ? threshold.value()
                                : Double.NaN)
                .filter(volts -> volts > 0)
                .min()
                .orElse(Double.NaN);
        if (channel.voltsResolution() > drop / 2) {
            note(
                    channel,
                    new Problem(
                            channel.voltsResolution() > drop ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                            at,
                            "the voltage is read at a resolution of "
                                    + Dimension.VOLTAGE.format(channel.voltsResolution())
                                    + ", too coarse for a -ΔV (minus-delta-v) of " + Dimension.VOLTAGE.format(drop)
                                    + ". Add a `voltmeter` to the channel."));
        }
        if (activity.request().filter(Request.Chamber.class::isInstance).isPresent() && !channel.chamber()) {
            note(
                    channel,
                    Problem.error(
                            at,
                            "this step needs a `chamber`, and there is none. Add one to the bench file, or use a `prompt` and set it by hand."));
        }
        if (activity.sampling().periodSeconds() < channel.shortestSampleSeconds()
                && !activity.kind().equals(Activity.PULSE)) {
            note(
                    channel,
                    Problem.warning(
                            channel.at(),
                            "the instruments give a sample about every "
                                    + Numbers.duration(channel.shortestSampleSeconds()) + ", slower than the plan's "
                                    + Numbers.duration(activity.sampling().periodSeconds())
                                    + ". Lengthen `sample`, or share them less."));
        } else if (activity.kind().equals(Activity.PULSE)
                && activity.sampling().periodSeconds() * FEW_STEPS < channel.shortestSampleSeconds()) {
            note(
                    channel,
                    Problem.warning(
                            at, "the instruments are too slow to time this pulse. Lengthen it, or use faster ones."));
        }
    }

    private void protection(List<Activity> activities, Abilities channel) {
        Cell cell = plan.program().cell();
        if (!channel.thermometer()) {
            plan.temperatureRules()
                    .forEach(
                            at -> note(
                                    channel,
                                    Problem.error(
                                            at,
                                            "this rule needs the cell's temperature, and there is no `thermometer`. Add one to the bench file.")));
            activities.stream()
                    .filter(activity -> plan.temperatureRules().isEmpty()
                            && activity.procedure()
                                    .ends()
                                    .anyMatch(end -> end.when().measures().anyMatch(Measure.TEMPERATURE::equals)))
                    .findFirst()
                    .ifPresent(
                            activity -> note(
                                    channel,
                                    Problem.warning(
                                            activity.at(),
                                            "there is no `thermometer`, so this method's temperature rules and the guard's cannot act. Add one to the bench file.")));
        }
        if (channel.cellTaps() > 0 && channel.cellTaps() != cell.series()) {
            note(
                    channel,
                    Problem.error(
                            channel.at(),
                            "there are taps for " + channel.cellTaps() + " cells, and the plan's battery has "
                                    + cell.series() + ". Correct `cell-taps` or `series`."));
        } else if (channel.cellTaps() == 0
                && cell.series() > 1
                && !cell.protectedPack()
                && plan.program().envelope().limits().releaseVolts().most() > 2.5) {
            note(
                    channel,
                    Problem.warning(
                            channel.at(),
                            "without `cell-taps`, one cell of the string can be overcharged unseen. Add them, or use a protected pack."));
        }
    }

    private void note(Abilities channel, Problem problem) {
        List<String> names = found.computeIfAbsent(problem, any -> new ArrayList<>());
        if (!names.contains(channel.channel())) {
            names.add(channel.channel());
        }
    }

    private static String list(List<String> names) {
        return names.size() > 8
                ? String.join(", ", names.subList(0, 6)) + " and " + (names.size() - 6) + " more"
                : String.join(", ", names);
    }
}
