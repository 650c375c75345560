package org.cellbench.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cellbench.core.run.StepSummary;
import org.jspecify.annotations.Nullable;

/**
 * A DC resistance, with the way it was found. Figures of different methods do not compare.
 *
 * @param ohms NaN for {@link Method#NONE}
 */
public record Resistance(double ohms, Method method) {
    public static final Resistance NONE = new Resistance(Double.NaN, Method.NONE);

    private static final double SHORTEST_PULSE_SECONDS = 0.1;
    private static final double LONGEST_PULSE_SECONDS = 30.5;
    private static final double STEADY = 0.02;

    /** The most trustworthy first. */
    public enum Method {
        /** By a plan's pulse step, or by the cycler that wrote a file. */
        MEASURED,
        /** From the end of a rest to the end of a step of 30 s at most. */
        PULSE,
        /** From the end of a rest to the first reading of a longer step at constant current. */
        ONSET,
        NONE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Resistance of(StepSummary step, @Nullable StepSummary before) {
        if (step.ohms() > 0) {
            return new Resistance(step.ohms(), Method.MEASURED);
        }
        if (before == null || !StepFigures.isRest(before) || StepFigures.isRest(step)) {
            return NONE;
        }
        double amps = step.endAmps() - before.endAmps();
        if (step.seconds() >= SHORTEST_PULSE_SECONDS && step.seconds() <= LONGEST_PULSE_SECONDS) {
            return ifPlausible((step.endVolts() - before.endVolts()) / amps, Method.PULSE);
        }
        double meanAmps = (step.totals().chargeAh() - step.totals().dischargeAh()) * 3600 / step.seconds();
        return Math.abs(meanAmps / step.endAmps() - 1) <= STEADY
                ? ifPlausible((step.startVolts() - before.endVolts()) / amps, Method.ONSET)
                : NONE;
    }

    private static Resistance ifPlausible(double ohms, Method method) {
        return ohms > 0 && Double.isFinite(ohms) ? new Resistance(ohms, method) : NONE;
    }

    /** The median of those that were found by the best method among them. */
    static Resistance typical(List<Resistance> all) {
        Method best = Method.NONE;
        for (Resistance each : all) {
            best = each.method.compareTo(best) < 0 ? each.method : best;
        }
        double[] ohms = new double[all.size()];
        int count = 0;
        for (Resistance each : all) {
            if (each.method == best) {
                ohms[count++] = each.ohms;
            }
        }
        Arrays.sort(ohms, 0, count);
        return count == 0 ? NONE : new Resistance((ohms[(count - 1) / 2] + ohms[count / 2]) / 2, best);
    }
}
