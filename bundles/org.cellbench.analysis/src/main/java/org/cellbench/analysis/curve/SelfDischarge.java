package org.cellbench.analysis.curve;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Sample;
import org.cellbench.core.run.StepSummary;

/**
 * What one long rest did to a cell. A figure that the data cannot give is NaN.
 *
 * @param voltsPerDay the least-squares slope over the second half of the rest, when most of the relaxation is over
 * @param celsius the mean over the same rows
 * @param beforeAh the last like discharge before it that followed a charge without a long rest
 * @param retainedAh the discharge that followed it, if a charge led into it
 * @param recoveredAh the first like discharge after the next charge
 */
public record SelfDischarge(
        int cycle,
        double startSeconds,
        double seconds,
        double startVolts,
        double endVolts,
        double voltsPerDay,
        double celsius,
        double beforeAh,
        double retainedAh,
        double recoveredAh) {
    public static final double USUAL_SHORTEST_SECONDS = 12 * 3600;

    private static final double DAY = 86_400;

    /** A recorded rest falls short of its set time by a sample or so. */
    private static final double NEARLY = 0.999;

    /** One for each rest among the recording's steps that lasted so long. */
    public static List<SelfDischarge> of(Recording recording, List<StepSummary> steps, double shortestSeconds) {
        List<Leg> legs = Leg.of(steps);
        Predicate<Leg> isLong = leg -> leg.direction().isEmpty() && leg.seconds() >= NEARLY * shortestSeconds;
        List<Leg> kept = legs.stream()
                .filter(leg -> leg.direction().isPresent() || isLong.test(leg))
                .toList();
        Map<Integer, Decay> decays = new HashMap<>();
        List<StepSummary> resting = new ArrayList<>();
        for (Leg rest : kept.stream().filter(isLong).toList()) {
            Decay decay = new Decay(rest.first().startSeconds() + rest.seconds() / 2);
            rest.steps().forEach(step -> decays.put(step.count(), decay));
            resting.addAll(rest.steps());
        }
        recording.rowsOf(
                resting,
                row -> Objects.requireNonNull(decays.get(row.stepCount())).add(row.sample()));
        return IntStream.range(0, kept.size())
                .filter(i -> isLong.test(kept.get(i)))
                .mapToObj(i -> of(
                        kept,
                        i,
                        Objects.requireNonNull(decays.get(kept.get(i).first().count()))))
                .toList();
    }

    private static SelfDischarge of(List<Leg> legs, int at, Decay decay) {
        Leg rest = legs.get(at);
        boolean stored = at > 0
                && at + 1 < legs.size()
                && legs.get(at - 1).is(Direction.CHARGE)
                && legs.get(at + 1).is(Direction.DISCHARGE)
                && !legs.get(at + 1).last().reason().isEmpty();
        return new SelfDischarge(
                rest.first().label().cycle(),
                rest.first().startSeconds(),
                rest.seconds(),
                rest.first().startVolts(),
                rest.last().endVolts(),
                decay.volts.getSlope() * DAY,
                decay.celsius.getCount() == 0 ? Double.NaN : decay.celsius.getAverage(),
                stored ? nearestLike(legs, at + 1, -1) : Double.NaN,
                stored ? legs.get(at + 1).dischargeAh() : Double.NaN,
                stored ? nearestLike(legs, at + 1, 1) : Double.NaN);
    }

    private static double nearestLike(List<Leg> legs, int discharge, int way) {
        for (int i = discharge + way; i > 0 && i < legs.size(); i += way) {
            Leg leg = legs.get(i);
            if (leg.is(Direction.DISCHARGE)
                    && legs.get(i - 1).is(Direction.CHARGE)
                    && leg.isLike(legs.get(discharge))) {
                return leg.dischargeAh();
            }
        }
        return Double.NaN;
    }

    public double lostAh() {
        return beforeAh - retainedAh;
    }

    public double retention() {
        return retainedAh / beforeAh;
    }

    public double recovery() {
        return recoveredAh / beforeAh;
    }

    /** The fraction of the capacity that was lost in a day, on average. */
    public double lossPerDay() {
        return (1 - retention()) * DAY / seconds;
    }

    /** The steady current that would have lost as much. */
    public double amps() {
        return lostAh() * 3600 / seconds;
    }

    /** Sums up the rows of a rest from a time on. */
    private static final class Decay {
        private final double fromSeconds;
        private final SimpleRegression volts = new SimpleRegression();
        private final DoubleSummaryStatistics celsius = new DoubleSummaryStatistics();

        Decay(double fromSeconds) {
            this.fromSeconds = fromSeconds;
        }

        void add(Sample sample) {
            if (sample.seconds() >= fromSeconds) {
                volts.addData(sample.seconds() - fromSeconds, sample.volts());
                if (sample.hasTemperature()) {
                    celsius.accept(sample.celsius());
                }
            }
        }
    }
}
