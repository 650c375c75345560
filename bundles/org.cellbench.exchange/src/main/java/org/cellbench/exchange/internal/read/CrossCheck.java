package org.cellbench.exchange.internal.read;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cellbench.core.Numbers;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;

/** Compares a file's counters with the integral of its current, and the current's sign with what the voltage does. */
final class CrossCheck {
    private static final double AGREEMENT = 0.01;

    /** A difference below this share of the cycle's larger direction is noise in the smaller one. */
    private static final double NEGLIGIBLE = 0.002;

    private static final int MOST_NAMED = 3;
    private static final double WRONG_WAY = -0.03;

    private final Notices notices;
    private int mismatches;

    private CrossCheck(Notices notices) {
        this.notices = notices;
    }

    static void counters(List<Segment> segments, Notices notices) {
        CrossCheck check = new CrossCheck(notices);
        int from = 0;
        for (int to = 1; to <= segments.size(); to++) {
            if (to == segments.size() || segments.get(to).cycle != segments.get(from).cycle) {
                check.cycle(segments.subList(from, to));
                from = to;
            }
        }
    }

    private void cycle(List<Segment> steps) {
        if (agrees(steps, "charge", "Ah", Totals::chargeAh, Totals::dischargeAh)) {
            agrees(steps, "charge", "Wh", Totals::chargeWh, Totals::dischargeWh);
        }
        if (agrees(steps, "discharge", "Ah", Totals::dischargeAh, Totals::chargeAh)) {
            agrees(steps, "discharge", "Wh", Totals::dischargeWh, Totals::chargeWh);
        }
    }

    private boolean agrees(
            List<Segment> steps,
            String direction,
            String unit,
            ToDoubleFunction<Totals> figure,
            ToDoubleFunction<Totals> opposite) {
        Totals counted = Totals.ZERO;
        Totals integral = Totals.ZERO;
        Segment worst = steps.get(0);
        for (Segment step : steps) {
            counted = counted.plus(step.counted);
            integral = integral.plus(step.integral);
            worst = Math.abs(excess(step, figure)) > Math.abs(excess(worst, figure)) ? step : worst;
        }
        double theirs = figure.applyAsDouble(counted);
        double ours = figure.applyAsDouble(integral);
        if (Math.abs(theirs - ours) <= Math.max(AGREEMENT * theirs, NEGLIGIBLE * opposite.applyAsDouble(counted))) {
            return true;
        }
        String cause = theirs > ours && worst.firstRow == 0
                ? "The file may begin after the counter did, or rows may be missing."
                : "Rows are missing there, or too sparse to follow the current and the voltage.";
        String message = "Cycle " + worst.cycle + ": the file's counter gives " + Numbers.brief(theirs) + " " + unit
                + " of " + direction + " and is used, but its current integrates to " + Numbers.brief(ours) + " " + unit
                + ". They differ most in the step that starts here. "
                + (isUnitSlip(theirs / ours) ? "A unit seems to be wrong: see --unit." : cause);
        notices.timeIs(worst.startMicros);
        notices.mismatch("counter " + Math.min(mismatches++, MOST_NAMED), worst.line, () -> message);
        return false;
    }

    private static double excess(Segment step, ToDoubleFunction<Totals> figure) {
        return figure.applyAsDouble(step.counted) - figure.applyAsDouble(step.integral);
    }

    private static boolean isUnitSlip(double ratio) {
        double larger = Math.max(ratio, 1 / ratio);
        return DoubleStream.of(60, 1000, 3600).anyMatch(slip -> Math.abs(larger / slip - 1) < 0.05);
    }

    /** A cell's voltage rises as it is charged. A logger on a load often has the sign the other way round. */
    static void sign(List<StepSummary> steps, int line, Notices notices) {
        double drift = 0;
        double scale = 0;
        for (StepSummary step : steps) {
            double netAh = step.totals().chargeAh() - step.totals().dischargeAh();
            drift += netAh * (Math.abs(step.endVolts()) - Math.abs(step.startVolts()));
            scale += Math.abs(netAh * step.startVolts());
        }
        if (drift < WRONG_WAY * scale) {
            notices.timeIs(0);
            notices.mismatch(
                    "sign",
                    line,
                    () -> "The voltage falls on what the current's sign calls charge, or rises on discharge, so the"
                            + " two may be swapped. If a positive current discharges, add --discharge-positive.");
        }
    }
}
