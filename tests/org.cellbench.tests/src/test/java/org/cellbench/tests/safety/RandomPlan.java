package org.cellbench.tests.safety;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan and a cell drawn from a seed. Some limits are tight and some steps rough, so that cells do reach them. */
record RandomPlan(String text, Map<String, String> conditions, double periodSeconds) {
    private record Kind(String cell, List<String> charges, String hold, String limits) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "chemistry: nimh",
                    List.of("{method: rapid, current: 1C}", "{method: standard}"),
                    "1.3",
                    "max-voltage: 1.7 V/cell"),
            new Kind(
                    "chemistry: nicd, type: R",
                    List.of("{method: minus-delta-v, current: 1C}", "{method: dt-dt, current: 1C}"),
                    "1.3",
                    "min-voltage: 0.9 V/cell"),
            new Kind("chemistry: liion", List.of("{method: cc-cv, current: 1C}"), "3.8", "min-voltage: 2.9 V/cell"),
            new Kind(
                    "chemistry: leadacid",
                    List.of("{method: cc-cv, current: 0.3C, time: 20 min}"),
                    "2.2",
                    "min-voltage: 1.6 V/cell"));

    static RandomPlan draw(SplittableRandom random) {
        Kind kind = pick(random, KINDS);
        int period = pick(random, List.of(1, 2, 5, 5));
        String lasting = pick(random, List.of(20, 60, 150)) * period + " s";
        List<String> menu = new ArrayList<>(List.of(
                "{charge: 0.3C, for: " + lasting + "}",
                "{charge: 1C, for: " + lasting + "}",
                "{discharge: 1C}",
                "{discharge: 2C, for: " + lasting + "}",
                "{discharge: 3 W, for: " + lasting + "}",
                "{discharge: 10 ohm, for: " + lasting + "}",
                "{hold: " + kind.hold + " V/cell, limit: 0.3C, for: " + lasting + "}",
                "{pulse: 1C, for: 10 s}",
                "{rest: " + lasting + "}",
                "{prompt: Look at the cell}",
                "{chamber: 30 degC, soak: 1 min}"));
        menu.addAll(kind.charges);
        menu.addAll(kind.charges);
        String steps = Stream.generate(() -> pick(random, menu))
                .limit(random.nextInt(2, 6))
                .collect(Collectors.joining(", "));
        String text = """
                plan: Drawn
                cell: {%s, capacity: 2 Ah, series: %d}
                sample: %d s
                limits: {max-temperature: %d degC, max-current: 5 A, %s}
                steps:
                  - set: {passes: 0}
                  - repeat: %d
                    steps: [%s, {rest: 10 s}, {set: {passes: passes + 1}}]
                """.formatted(
                        kind.cell,
                        pick(random, List.of(1, 1, 3)),
                        period,
                        pick(random, List.of(35, 55, 55)),
                        kind.limits,
                        pick(random, List.of(2, 50)),
                        steps);
        Map<String, String> conditions = new HashMap<>(Map.of("soc", pick(random, List.of(5, 30, 60, 95)) + " %"));
        if (random.nextInt(4) == 0) {
            conditions.put("fault", pick(random, List.of("shorted", "dried-out", "missing", "reversed")));
            conditions.put("fault-at", random.nextInt(1, 500 * period) + " s");
        }
        return new RandomPlan(text, conditions, period);
    }

    static <T> T pick(SplittableRandom random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
