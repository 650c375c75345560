package org.cellbench.chemistry.nicd.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellbench.chemistry.Advice;
import org.cellbench.chemistry.Need;
import org.cellbench.chemistry.Range;
import org.cellbench.core.Cell;

/** Picks a Ni-Cd method: the gentlest that suits the cell and fits the time. */
final class Adviser {
    private static final Range CHARGE_CELSIUS = new Range(0, 45);
    private static final Range RAPID_CELSIUS = new Range(10, 40);

    private Adviser() {}

    static Advice advise(Cell cell, Need need) {
        if (cell.size().equalsIgnoreCase("button")) {
            return button(need);
        }
        List<Advice> suited = candidates(need).stream()
                .filter(advice -> Suitability.suits(cell, advice.method()))
                .toList();
        if (suited.isEmpty()) {
            suited = List.of(Suitability.suits(cell, "trickle") ? trickle(need) : timer());
        }
        // The times are round figures, so a charge that is a sixth longer still counts as fitting.
        Advice chosen = suited.stream()
                .filter(advice -> advice.seconds() <= need.seconds() * 1.17)
                .findFirst()
                .orElse(Collections.min(suited, Comparator.comparingDouble(Advice::seconds)));
        List<String> reasons = new ArrayList<>(chosen.reasons());
        reasons.add(Suitability.verdict(cell));
        if (!RAPID_CELSIUS.contains(need.celsius())) {
            reasons.add(
                    "A rapid charge is allowed only from 10 to 40 degC. Charging is best from 10 to 30 degC, and loses efficiency above 40.");
        }
        return new Advice(chosen.method(), chosen.arguments(), chosen.seconds(), reasons, true)
                .onlyWithin(CHARGE_CELSIUS, need);
    }

    /** In order of preference. */
    private static List<Advice> candidates(Need need) {
        List<Advice> rapid = new ArrayList<>();
        if (RAPID_CELSIUS.contains(need.celsius())) {
            if (need.use() == Need.Use.POWER_TOOL) {
                rapid.add(Advice.of(
                        "dt-dt",
                        Map.of("current", "1C"),
                        1.05,
                        "Power tools take `dt-dt`: it stops before the overcharge that heats a hard-worked cell."));
            }
            String why = "`minus-delta-v` senses a full cell whatever charge was left in it.";
            rapid.add(Advice.of(
                    "minus-delta-v",
                    Map.of("current", "0.5C"),
                    2.3,
                    why,
                    "0.5C is the lowest current at which the drop is sure to show."));
            rapid.add(Advice.of("minus-delta-v", Map.of("current", "1C"), 1.15, why, "1C fills it in about an hour."));
        }
        List<Advice> slow = List.of(
                Advice.of(
                        "semi-constant-current",
                        Map.of("current", "0.1C", "time", "15 h"),
                        15,
                        "With a night to spare, 0.1C needs no sensing and cannot harm a full cell."),
                timer());
        if (need.use().isKeptFull()) {
            return Stream.of(List.of(trickle(need)), slow, rapid)
                    .flatMap(List::stream)
                    .toList();
        }
        return Stream.of(
                        need.use() == Need.Use.POWER_TOOL ? rapid : slow,
                        need.use() == Need.Use.POWER_TOOL ? slow : rapid)
                .flatMap(List::stream)
                .toList();
    }

    private static Advice timer() {
        return Advice.of(
                "timer",
                Map.of("current", "0.2C", "time", "6 h"),
                6,
                "0.2C for 6 h puts in 120 % and needs only a timer. Start from an empty cell.");
    }

    private static Advice trickle(Need need) {
        return need.use() == Need.Use.BACKUP
                ? Advice.of(
                        "trickle",
                        Map.of("current", "0.033C", "time", "48 h", "discharges", "rare"),
                        48,
                        "A battery that is rarely discharged lasts longest on 0.02C to 0.033C.")
                : Advice.of(
                        "trickle",
                        Map.of("current", "0.05C", "time", "30 h", "discharges", "frequent"),
                        30,
                        "A standby battery that is often discharged wants 0.033C to 0.05C.");
    }

    private static Advice button(Need need) {
        boolean keptFull = need.use().isKeptFull();
        if (need.celsius() >= RAPID_CELSIUS.least() && keptFull) {
            return Advice.of(
                            "float",
                            Map.of("current", "0.045C"),
                            48,
                            "A button cell may stay on 0.04C to 0.05C for good.")
                    .onlyWithin(CHARGE_CELSIUS, need);
        }
        return Advice.of(
                        "low-temperature",
                        Map.of("strategy", "sensor", "mode", keptFull ? "continuous" : "normal"),
                        LowTemperature.hours(need.celsius()) * (keptFull ? 2 : 1),
                        "A sealed button cell takes 0.1C at most, and less in the cold, where it recombines gas slowly.")
                .onlyWithin(new Range(LowTemperature.COLDEST_CELSIUS, CHARGE_CELSIUS.most()), need);
    }
}
