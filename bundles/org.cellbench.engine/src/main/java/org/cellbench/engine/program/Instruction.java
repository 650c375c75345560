package org.cellbench.engine.program;

import java.util.List;
import org.cellbench.chemistry.procedure.Condition;
import org.cellbench.chemistry.procedure.Formula;
import org.cellbench.core.Dimension;

/** One instruction of a program. Only an {@link Activity} takes time. */
public sealed interface Instruction
        permits Activity,
                Instruction.Assign,
                Instruction.Jump,
                Instruction.Branch,
                Instruction.BeginCycle,
                Instruction.Require {

    /** Sets a variable. */
    record Assign(int variable, Formula value, Dimension dimension) implements Instruction {}

    /** Goes on at another instruction. */
    record Jump(int target) implements Instruction {}

    /** Jumps if the condition's truth is {@code when}. */
    record Branch(Condition condition, boolean when, int target) implements Instruction {}

    /** A pass of a loop begins, so the next activity begins a cycle. */
    record BeginCycle() implements Instruction {}

    /**
     * A criterion.
     *
     * @param shown what to report beside the verdict
     * @param stop the run ends here if it fails
     */
    record Require(String name, String text, Condition condition, List<Shown> shown, boolean stop)
            implements Instruction {}

    /** A value that a criterion compares, with the text that the plan wrote for it. */
    record Shown(String text, Formula value, Dimension dimension) {}
}
