package org.cellbench.lab;

import java.util.List;
import java.util.Optional;
import org.cellbench.core.Problem;
import org.cellbench.engine.Estimate;
import org.cellbench.plan.CompiledPlan;

/**
 * What checking found.
 *
 * @param plan empty if any problem is an error
 */
public record Review(List<Problem> problems, Optional<CompiledPlan> plan, Optional<Estimate.Result> estimate) {}
