package org.cellbench.chemistry.recipe;

import java.util.List;
import java.util.stream.Stream;
import org.cellbench.chemistry.Arguments;
import org.cellbench.chemistry.Findings;
import org.cellbench.chemistry.Parameter;
import org.cellbench.chemistry.procedure.Drive;
import org.cellbench.chemistry.procedure.End;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Reason;
import org.cellbench.core.Cell;

/**
 * The frame of a rapid nickel charge: a trickle while the cell is outside its start window, a gentle current until a
 * flat cell has woken, the rapid phase, and a trickle afterwards.
 *
 * @param gentlePhase the name of the gentle phase
 */
public record RapidCharge(
        Window window, String gentlePhase, Parameter gentleCurrent, Parameter switchVoltage, Trickle trickle) {
    public static final Parameter CURRENT =
            Parameter.of("current", "1C", "The rapid current.").usually("0.5C", "1C");
    public static final Parameter INITIAL_DELAY = Parameter.of(
                    "initial-delay",
                    "5 min",
                    "For how long a falling voltage is ignored, since a stored or flat cell shows a false peak.")
            .usually("5 min", "10 min")
            .within("0 min", "30 min");
    public static final Parameter TRANSFER_TIMER = Parameter.of(
                    "transfer-timer", "60 min", "A flat cell that has not woken by then is faulty.")
            .usually("", "60 min")
            .within("", "4 h");

    private static final String WAITING = "pre-trickle";
    private static final String RAPID = "rapid";
    private static final double LONGEST_WAIT_SECONDS = 15 * 3600;

    /** The method's own parameters, followed by the frame's. */
    public List<Parameter> parameters(Parameter... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                gentleCurrent,
                                switchVoltage,
                                TRANSFER_TIMER,
                                window.lowest(),
                                window.highest(),
                                trickle.current(),
                                trickle.time()))
                .toList();
    }

    /** Builds the phases around a rapid phase, whose {@code ends} all lead to the trickle. */
    public Procedure build(
            Arguments arguments,
            Findings findings,
            double amps,
            double limitVolts,
            double cutoffCelsius,
            List<End> ends) {
        window.review(arguments, findings);
        double wakeVolts = arguments.value(switchVoltage);
        End cutoff = Ends.temperatureCutoff(cutoffCelsius).then(Trickle.PHASE);
        Phase gentle = Phase.of(
                gentlePhase,
                Drive.charge(Math.min(amps, arguments.value(gentleCurrent)), limitVolts),
                window.left(arguments, WAITING),
                End.when(Measure.VOLTAGE.atLeast(wakeVolts), Reason.VOLTAGE_LIMIT)
                        .then(RAPID)
                        .alsoAtEntry(),
                Ends.transferTimer(arguments.value(TRANSFER_TIMER), wakeVolts));
        Phase rapid = Phase.of(RAPID, Drive.charge(amps, limitVolts), cutoff)
                .or(ends.stream().map(end -> end.then(Trickle.PHASE)).toList());
        Phase waiting = Phase.of(
                WAITING,
                Drive.charge(arguments.value(trickle.current()), limitVolts),
                window.regained(arguments, gentlePhase),
                Ends.timer(LONGEST_WAIT_SECONDS, Reason.TOTAL_TIMER));
        return Procedure.of(gentle, rapid, waiting, trickle.phase(arguments, limitVolts));
    }

    /** Warns that a slow charge may show no drop. */
    public static void reviewDrop(Cell cell, double amps, Findings findings) {
        if (amps < cell.amps(0.499)) {
            findings.warning(
                    CURRENT.name(),
                    "Below 0.5C the voltage drop may never show, and the timer ends the charge instead. Raise the current.");
        }
    }

    /** Refuses a backup timer that would let a missed end cook the cell. */
    public static void reviewTimer(Cell cell, double amps, double seconds, Parameter timer, Findings findings) {
        double input = amps * seconds / cell.coulombs();
        String message = "`" + timer.name() + "` lets in " + Math.round(100 * input)
                + " % of the capacity; the usual backup is 150 %. Shorten it.";
        if (input > 2.5 && amps > cell.amps(0.201)) {
            findings.error(timer.name(), message);
        } else if (input > 1.601 && amps > cell.amps(Nickel.ENDLESS_RATE * 1.001)) {
            findings.warning(timer.name(), message);
        }
    }
}
