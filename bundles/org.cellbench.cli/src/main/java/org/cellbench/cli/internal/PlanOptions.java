package org.cellbench.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellbench.lab.Order;
import org.cellbench.plan.PlanFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The plan that a command works on. */
final class PlanOptions {
    @Parameters(index = "0", paramLabel = "PLAN", description = "A plan: YAML, XMI or aurora-unicycler JSON.")
    private Path plan = Path.of("");

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A value for one of the plan's parameters.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    Order order() {
        return order(List.of(), List.of(), Map.of());
    }

    Order order(List<String> channels, List<String> cellIds, Map<String, String> facts) {
        return new Order(PlanFiles.onDisk(plan), parameters, channels, cellIds, facts);
    }
}
