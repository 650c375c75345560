package org.cellbench.lab;

import java.util.List;
import java.util.Map;
import org.cellbench.plan.PlanFiles;

/**
 * A request to run a plan.
 *
 * @param parameters values for the plan's own parameters
 * @param channels empty for all
 * @param cellIds one for each channel in turn, or none
 * @param facts kept with each run, such as {@code lot}, {@code operator} and {@code notes}
 */
public record Order(
        PlanFiles plan,
        Map<String, String> parameters,
        List<String> channels,
        List<String> cellIds,
        Map<String, String> facts) {
    public static Order of(PlanFiles plan) {
        return new Order(plan, Map.of(), List.of(), List.of(), Map.of());
    }
}
