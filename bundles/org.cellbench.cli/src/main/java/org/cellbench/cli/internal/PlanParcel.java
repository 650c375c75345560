package org.cellbench.cli.internal;

import java.util.Map;
import java.util.function.Function;
import org.cellbench.core.BadInputException;
import org.cellbench.lab.Order;
import org.cellbench.plan.CheckedPlan;
import org.cellbench.plan.PlanFiles;
import org.cellbench.plan.Plans;
import org.cellbench.remote.PlanRequest;

/** Packs a plan for a service, which reads no files for it. */
final class PlanParcel {
    private PlanParcel() {}

    /**
     * Compiling finds the files that the plan calls. The service has the last word, since it may have other plugins; if
     * both find errors, those found here are shown, which can say why a file could not be read.
     */
    static <T> T send(Plans plans, Order order, Function<PlanRequest, T> sender) {
        PlanFiles files = order.plan();
        files.planText(files.plan());
        CheckedPlan checked = plans.check(files, order.parameters());
        Map<String, String> facts = order.facts();
        try {
            return sender.apply(new PlanRequest(
                    files.plan(),
                    files.texts(),
                    order.parameters(),
                    order.channels(),
                    order.cellIds(),
                    facts.getOrDefault("lot", ""),
                    facts.getOrDefault("operator", ""),
                    facts.getOrDefault("notes", "")));
        } catch (BadInputException e) {
            throw e.problems().isEmpty() || checked.compiled().isPresent()
                    ? e
                    : new BadInputException(checked.problems());
        }
    }
}
