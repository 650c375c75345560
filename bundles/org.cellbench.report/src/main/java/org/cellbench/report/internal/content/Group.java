package org.cellbench.report.internal.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.analysis.Resistance;
import org.cellbench.analysis.lot.Lot;
import org.cellbench.core.Cell;

/** Cells of one kind that ran the same plan. Only they are compared, and simulated cells never with real ones. */
record Group(String title, List<Tested> cells, Lot lot, Resistance.Method resistanceMethod) {
    private record Key(String plan, List<String> steps, Cell cell, boolean simulated) {}

    static List<Group> of(List<Tested> cells) {
        Map<Key, List<Tested>> alike = cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> new Key(
                                cell.origin().plan(),
                                cell.header().planInWords(),
                                cell.header().cell(),
                                cell.header().simulated()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<String, Integer> uses = new HashMap<>();
        List<Group> groups = new ArrayList<>();
        alike.forEach((key, members) -> {
            String plan = key.plan.isEmpty() ? "Imported data" : key.plan;
            int use = uses.merge(plan, 1, Integer::sum);
            groups.add(new Group(
                    use == 1 ? plan : plan + ", variant " + use,
                    members,
                    Lot.of(members.stream().map(Tested::member).toList()),
                    bestMethod(members)));
        });
        return groups;
    }

    /** Figures of different methods do not compare, so the report keeps to the best that gives a cell more than one. */
    private static Resistance.Method bestMethod(List<Tested> cells) {
        return Stream.of(Resistance.Method.values())
                .filter(method -> cells.stream()
                        .anyMatch(cell -> cell.withResistance(method).size() > 1))
                .findFirst()
                .orElse(Resistance.Method.NONE);
    }

    boolean isLot() {
        return cells.size() > 1;
    }

    Tested first() {
        return cells.get(0);
    }

    /** The values that the cells have for a fact of their headers. */
    String fact(String name) {
        return Words.list(cells.stream().map(cell -> cell.fact(name)));
    }
}
