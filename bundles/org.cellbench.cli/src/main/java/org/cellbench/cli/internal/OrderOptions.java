package org.cellbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellbench.lab.Order;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a plan is to run, and what its runs are labelled with. */
final class OrderOptions {
    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(
            names = "--channels",
            split = ",",
            paramLabel = "NAME",
            description = "The channels to use. Default: all that are free.")
    private List<String> channels = new ArrayList<>();

    @Option(
            names = {"--cell-ids", "--cell-id"},
            split = ",",
            paramLabel = "ID",
            description = "The cells' own ids, one for each channel in turn.")
    private List<String> cellIds = new ArrayList<>();

    @Option(names = "--lot", paramLabel = "TEXT", description = "The lot that the cells are from.")
    private String lot = "";

    @Option(names = "--operator", paramLabel = "NAME", description = "Who runs the test.")
    private String operator = "";

    @Option(names = "--notes", paramLabel = "TEXT", description = "Anything else to keep with the runs.")
    private String notes = "";

    Order order() {
        Map<String, String> facts = new TreeMap<>(Map.of("lot", lot, "operator", operator, "notes", notes));
        facts.values().removeIf(String::isEmpty);
        return plan.order(channels, cellIds, facts);
    }
}
