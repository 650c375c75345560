package org.cellbench.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cellbench.chemistry.procedure.Measure;
import org.cellbench.core.Dimension;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Recorder;
import org.cellbench.engine.program.Activity;
import org.cellbench.engine.program.Instruction;
import org.cellbench.engine.program.Program;
import org.jspecify.annotations.Nullable;

/** Walks a program from one activity to the next, and counts its cycles. */
public final class Sequencer {
    /** Far more than any real plan does between two steps, and a few milliseconds of work. */
    private static final int MOST_INSTRUCTIONS = 1_000_000;

    private final Program program;
    private final double[] values;
    private final Recorder recorder;

    private int next;
    private int cycle;
    private int loop = Activity.Place.NO_LOOP;
    private boolean passBegun;
    private int passed;
    private int failed;
    private boolean spinning;

    /** It reads the measures in {@code values}, and keeps the variables there. */
    public Sequencer(Program program, double[] values, Recorder recorder) {
        this.program = program;
        this.values = values;
        this.recorder = recorder;
        boolean loops = program.instructions().stream().anyMatch(Instruction.BeginCycle.class::isInstance);
        cycle = loops ? 0 : 1;
    }

    /** Room for the measures and a program's variables, none of them known yet. */
    public static double[] newValues(Program program) {
        double[] values = new double[Measure.COUNT + program.variables().size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** The next activity; null at the end of the program, or if it is {@link #isSpinning}. */
    public @Nullable Activity advance(long micros) {
        List<Instruction> instructions = program.instructions();
        for (int budget = MOST_INSTRUCTIONS; next < instructions.size(); budget--) {
            if (budget == 0) {
                spinning = true;
                break;
            }
            values[Measure.CYCLE.slot()] = passBegun ? cycle + 1 : cycle;
            Instruction instruction = instructions.get(next++);
            if (instruction instanceof Activity activity) {
                count(activity);
                return activity;
            }
            execute(instruction, micros);
        }
        return null;
    }

    private void count(Activity activity) {
        int own = activity.place().loop();
        boolean inLoop = own != Activity.Place.NO_LOOP;
        // After a loop, a step that moves charge must not swell the last cycle's figures; a rest cannot.
        if (inLoop ? passBegun || own != loop : own != loop && activity.drives()) {
            cycle++;
            loop = own;
        }
        passBegun = false;
        values[Measure.CYCLE.slot()] = cycle;
    }

    private void execute(Instruction instruction, long micros) {
        if (instruction instanceof Instruction.Assign assign) {
            double value = assign.value().value(values);
            values[Measure.COUNT + assign.variable()] = value;
            String name = program.variables().get(assign.variable());
            if (!name.startsWith("#")) {
                recorder.event(new Event(micros, "set", name + " = " + format(value, assign.dimension())));
            }
        } else if (instruction instanceof Instruction.Jump jump) {
            next = jump.target();
        } else if (instruction instanceof Instruction.Branch branch) {
            next = branch.condition().holds(values) == branch.when() ? branch.target() : next;
        } else if (instruction instanceof Instruction.Require require) {
            judge(require, micros);
        } else {
            passBegun = true;
        }
    }

    private void judge(Instruction.Require require, long micros) {
        boolean met = require.condition().holds(values);
        String measured = require.shown().stream()
                .map(shown -> shown.text() + " = " + format(shown.value().value(values), shown.dimension()))
                .collect(Collectors.joining(", "));
        recorder.criterion(new Criterion(micros, cycle, require.name(), require.text(), measured, met));
        recorder.event(new Event(
                micros,
                "require",
                (met ? "Passed: " : "Failed: ") + require.name() + (measured.isEmpty() ? "" : " (" + measured + ")")));
        passed += met ? 1 : 0;
        failed += met ? 0 : 1;
        if (!met && require.stop()) {
            next = program.instructions().size();
        }
    }

    private static String format(double value, Dimension dimension) {
        return Double.isFinite(value) ? dimension.format(value) : "not measured";
    }

    public int cycle() {
        return cycle;
    }

    int passed() {
        return passed;
    }

    int failed() {
        return failed;
    }

    /** The program loops without ever reaching an activity. */
    public boolean isSpinning() {
        return spinning;
    }

    void save(Memo memo) {
        memo.put("cycle", cycle).put("loop", loop).put("passed", passed).put("failed", failed);
        for (int i = 0; i < program.variables().size(); i++) {
            memo.putNumbers("variable." + program.variables().get(i), values[Measure.COUNT + i]);
        }
    }

    /** Goes on from an activity, which is null if none had begun. */
    void restore(Memo memo, @Nullable Activity current) {
        next = current == null ? 0 : program.instructions().indexOf(current) + 1;
        cycle = (int) memo.count("cycle");
        loop = (int) memo.count("loop");
        passed = (int) memo.count("passed");
        failed = (int) memo.count("failed");
        values[Measure.CYCLE.slot()] = cycle;
        for (int i = 0; i < program.variables().size(); i++) {
            String name = "variable." + program.variables().get(i);
            values[Measure.COUNT + i] = memo.has(name) ? memo.numbers(name)[0] : Double.NaN;
        }
    }
}
