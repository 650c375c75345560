package org.cellbench.lab.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellbench.lab.Order;
import org.cellbench.lab.Simulation;
import org.cellbench.plan.PlanFiles;

/** The demonstration's plans. */
final class Demo {
    static final Simulation CELLS = new Simulation(4, 1, Map.of());

    private Demo() {}

    /** By the prefix of their channels' names. */
    static Map<String, Order> orders() {
        Map<String, Order> orders = new LinkedHashMap<>();
        orders.put("NiCd-", order("Ni-Cd AA cycle life", "model: P-70AARC/FT", "minus-delta-v"));
        orders.put("NiMH-", order("NiMH AA cycle life", "chemistry: nimh, capacity: 2000 mAh, size: AA", "rapid"));
        orders.put(
                "Li-", order("Li-ion 18650 cycle life", "chemistry: liion, capacity: 2900 mAh, size: 18650", "cc-cv"));
        return orders;
    }

    private static Order order(String name, String cell, String method) {
        String plan = """
                plan: %s
                cell: {%s}
                sample: 5 s
                record: {every: 60 s, voltage: 5 mV}
                steps:
                  - repeat: 100
                    steps:
                      - method: %s
                      - rest: 30 min
                      - discharge: 1C
                      - if: cycle == 1
                        steps:
                          - set: {first: capacity}
                      - rest: 30 min
                  - require: capacity >= 90 %% of first
                    name: Retention after 100 cycles
                """.formatted(name, cell, method);
        return new Order(
                PlanFiles.of("demo.yaml", Map.of("demo.yaml", plan)),
                Map.of(),
                List.of(),
                List.of(),
                Map.of("lot", "Demonstration"));
    }
}
