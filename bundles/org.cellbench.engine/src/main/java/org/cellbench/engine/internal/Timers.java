package org.cellbench.engine.internal;

import java.util.stream.DoubleStream;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.chemistry.procedure.Phase;
import org.cellbench.chemistry.procedure.Procedure;
import org.cellbench.chemistry.procedure.Relation;
import org.cellbench.core.Sample;

/** The clocks of a step: its own, each phase's, and that of the present visit to a phase. */
final class Timers {
    private final long[] phaseMicros;
    private long stepMicros;
    private long visitMicros;
    private long countedTo;

    Timers(int phases, long micros) {
        phaseMicros = new long[phases];
        countedTo = micros;
    }

    /** Counts the time up to a moment for a phase. */
    void run(int phase, long micros) {
        long elapsed = Math.max(0, micros - countedTo);
        stepMicros += elapsed;
        phaseMicros[phase] += elapsed;
        visitMicros += elapsed;
        skip(micros);
    }

    /** Lets the time up to a moment go uncounted. */
    void skip(long micros) {
        countedTo = Math.max(countedTo, micros);
    }

    void enter() {
        visitMicros = 0;
    }

    long countedTo() {
        return countedTo;
    }

    void publish(int phase, double[] values) {
        values[Measure.TIME.slot()] = stepMicros / Sample.MICROS_PER_SECOND;
        values[Measure.PHASE_TIME.slot()] = phaseMicros[phase] / Sample.MICROS_PER_SECOND;
        values[Measure.VISIT_TIME.slot()] = visitMicros / Sample.MICROS_PER_SECOND;
        values[Measure.RUN_TIME.slot()] = countedTo / Sample.MICROS_PER_SECOND;
    }

    /** When the phase's next timer or profile row is due, so that a sample can be taken right then. */
    long deadline(Phase phase, double[] values) {
        DoubleStream timers =
                phase.ends().stream().flatMap(end -> end.when().leaves()).mapToDouble(leaf -> remaining(leaf, values));
        DoubleStream rows = phase.drive()
                .level()
                .parts()
                .mapToDouble(part ->
                        part instanceof Formula.Lookup table && table.measure().isTimer()
                                ? table.untilNextRow(values)
                                : Double.NaN);
        double seconds = DoubleStream.concat(timers, rows)
                .filter(left -> left > 0 && left < 1e12)
                .min()
                .orElse(Double.NaN);
        return Double.isNaN(seconds) ? Long.MAX_VALUE : countedTo + Math.max(1, Sample.toMicros(seconds));
    }

    private static double remaining(Condition leaf, double[] values) {
        if (leaf instanceof Condition.Threshold threshold && threshold.measure().isTimer()) {
            return threshold.value()
                    - values[threshold.measure().slot()]
                    + (threshold.relation() == Relation.ABOVE ? 1e-6 : 0);
        } else if (leaf instanceof Condition.Compare compare
                && compare.left() instanceof Formula.Read read
                && read.measure().isTimer()) {
            return compare.right().value(values) - read.value(values);
        }
        return Double.NaN;
    }

    void save(Memo memo, Procedure procedure) {
        memo.put("timer.step", stepMicros).put("timer.visit", visitMicros).put("timer.to", countedTo);
        for (int i = 0; i < phaseMicros.length; i++) {
            memo.put("timer.phase." + procedure.phases().get(i).name(), phaseMicros[i]);
        }
    }

    void restore(Memo memo, Procedure procedure) {
        stepMicros = memo.count("timer.step");
        visitMicros = memo.count("timer.visit");
        countedTo = memo.count("timer.to");
        for (int i = 0; i < phaseMicros.length; i++) {
            String name = "timer.phase." + procedure.phases().get(i).name();
            phaseMicros[i] = memo.has(name) ? memo.count(name) : 0;
        }
    }
}
