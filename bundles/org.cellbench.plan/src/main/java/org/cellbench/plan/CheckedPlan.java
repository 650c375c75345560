package org.cellbench.plan;

import java.util.List;
import java.util.Optional;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Problem;
import org.cellbench.core.Problems;
import org.cellbench.instrument.channel.Abilities;
import org.cellbench.plan.internal.compile.BenchReview;

/**
 * The outcome of checking a plan.
 *
 * @param draft as much as could be compiled, errors or not, so that a bench can be checked at the same time
 */
public record CheckedPlan(List<Problem> problems, Optional<CompiledPlan> draft) {
    public Optional<CompiledPlan> compiled() {
        return problems.stream().anyMatch(Problem::isError) ? Optional.empty() : draft;
    }

    /** The same plan, with what it asks of these channels checked too. */
    public CheckedPlan on(List<Abilities> channels) {
        Problems all = new Problems();
        all.addAll(problems);
        draft.ifPresent(plan -> new BenchReview(plan, channels).reportTo(all));
        return new CheckedPlan(all.list(), draft);
    }

    /** The compiled plan, or a {@link BadInputException} with every problem. */
    public CompiledPlan orElseThrow() {
        return compiled().orElseThrow(() -> new BadInputException(problems));
    }
}
