package org.cellbench.tests.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.cellbench.chemistry.Need;
import org.cellbench.core.Problems;
import org.cellbench.lab.Order;
import org.cellbench.lab.Planning;
import org.cellbench.lab.internal.planning.PlanningService;
import org.cellbench.plan.PlanFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Advice and specification sheets. */
class PlanningTest {
    private static final Planning PLANNING = new PlanningService(Desk.PLANS);

    @ParameterizedTest
    @CsvSource({
        "P-70AARC/FT, CYCLE, 1, 20, minus-delta-v, 1C",
        "P-70AARC/FT, CYCLE, 2, 20, minus-delta-v, 0.5C",
        "P-70AARC/FT, CYCLE, 8, 20, timer, 0.2C",
        "P-70AARC/FT, CYCLE, 15, 20, semi-constant-current, 0.1C",
        "P-70AARC/FT, CYCLE, 1, 5, timer, 0.2C",
        "P-60AA/B, CYCLE, 1, 20, timer, 0.2C",
        "P-200SCP, POWER_TOOL, 1, 20, dt-dt, 1C",
        "P-100AASJ/B, CYCLE, 20, 20, timer, 0.2C",
        "VB30, CYCLE, 60, -15, low-temperature, ",
        "VB30, BACKUP, 100, 20, float, 0.045C"
    })
    void advisesTheGentlestMethodThatSuitsAndFitsWithAPlanThatRuns(
            String model, Need.Use use, double hours, double celsius, String method, String current) {
        Planning.Recommendation advice = PLANNING.advise(Map.of("model", model), new Need(use, hours * 3600, celsius));

        assertThat(advice.advice().method()).isEqualTo(method);
        assertThat(advice.advice().arguments().get("current")).isEqualTo(current);
        String plan = advice.plan().orElseThrow();
        assertThat(Desk.problems(Desk.check(plan))).isEmpty();
        assertThat(Desk.simulate(plan).outcome()).isEqualTo("finished completed");
    }

    @ParameterizedTest
    @CsvSource({
        "nicd, STANDBY, trickle",
        "nicd, BACKUP, trickle",
        "nimh, CYCLE, standard",
        "liion, STANDBY, cc-cv",
        "leadacid, STANDBY, cc-cv"
    })
    void everyChemistryHasAdviceThatPassesTheCheck(String chemistry, Need.Use use, String method) {
        Planning.Recommendation advice =
                PLANNING.advise(Map.of("chemistry", chemistry, "capacity", "2 Ah"), new Need(use, 72 * 3600, 20));

        assertThat(advice.advice().method()).isEqualTo(method);
        assertThat(Desk.problems(Desk.check(advice.plan().orElseThrow()))).isEmpty();
    }

    @Test
    void saysSoWhenTheTimeIsTooShortOrTheCellTooCold() {
        Map<String, String> cell = Map.of("chemistry", "liion", "capacity", "2 Ah");

        assertThat(PLANNING.advise(cell, new Need(Need.Use.CYCLE, 600, 20)).reasons())
                .anyMatch(reason -> reason.startsWith("No safe method fills this cell in 10 min"));
        assertThat(PLANNING.advise(cell, new Need(Need.Use.CYCLE, 36_000, -5)).plan())
                .isEmpty();
    }

    @Test
    void theSheetHasThePlansFiguresAndTheMethodsDefaults() {
        String plan = Desk.plan(
                "{model: P-70AARC/FT, series: 4}", "{method: minus-delta-v, current: 0.5C, trickle-time: 2 h}");

        Map<String, String> sheet =
                PLANNING.sheet(Order.of(PlanFiles.of("p", Map.of("p", plan))), "NTC", new Problems()).stream()
                        .collect(Collectors.toMap(Planning.SheetLine::key, Planning.SheetLine::value));

        assertThat(sheet)
                .containsEntry(
                        "temperature_range", "rated for charging from 0 to 45 degC; cut off outside -31 to 60 degC")
                .containsAllEntriesOf(Map.of(
                        "cell_count",
                        "4 in series",
                        "initial_current",
                        "140 mA (0.2C)",
                        "rapid_current",
                        "350 mA (0.5C)",
                        "trickle_current",
                        "35 mA (0.05C) for 2 h",
                        "minus_delta_v",
                        "60 mV (15 mV/cell)",
                        "switch_to_rapid",
                        "3.6 V (0.9 V/cell)",
                        "total_timer",
                        "3 h",
                        "temperature_window",
                        "10 to 40 degC",
                        "sensor",
                        "NTC",
                        "charge_retained",
                        "yes"));
    }
}
