package org.cellbench.tests.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.plans.Desk.NICD;
import static org.cellbench.tests.plans.Desk.check;
import static org.cellbench.tests.plans.Desk.plan;
import static org.cellbench.tests.plans.Desk.problems;
import static org.cellbench.tests.plans.Desk.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.core.Setpoint;
import org.cellbench.plan.CatalogueCell;
import org.cellbench.plan.PlanFiles;
import org.cellbench.tests.plans.Desk;
import org.cellbench.tests.plans.Log;
import org.cellbench.tests.plans.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The handbook's figures, each on a scripted cell that shows just that one. The cell holds 1 Ah, so amperes are C-rates. */
class NiCdTest {
    private static String method(String text) {
        return plan(NICD, "{method: " + text + "}");
    }

    @Test
    void minusDeltaVWakesAFlatCellThenEndsFifteenMillivoltsDownAndTrickles() {
        Script cell = Script.volts(t -> Math.min(0.8005 + t / 1000, 1.5 - Math.max(0, t - 2000) / 60_000));

        Log log = run(method("minus-delta-v, trickle-time: 1 min"), cell);

        assertThat(cell.amps()).containsExactly(0.2, 1.0, 0.05);
        assertThat(log.story().get(0)).isEqualTo("initial voltage-limit 100");
        assertThat(log.ends().get(1)).isEqualTo("rapid minus-delta-v");
        assertThat(log.step(1).endMicros() / 1e6).isBetween(2900.0, 2950.0);
    }

    @Test
    void theTrickleIsLeftOutByDefaultAndLastsFifteenHoursAtMost() {
        assertThat(run(method("minus-delta-v"), Script.volts(1.4)).story()).containsExactly("rapid total-timer 5400");
        assertThat(run(method("minus-delta-v, current: 0.5C, trickle-time: 20 h"), Script.volts(1.4))
                        .story())
                .containsExactly("rapid total-timer 10800", "trickle timer 54000");
    }

    @Test
    void detectionIsOffForTheFirstFiveMinutes() {
        assertThat(run(method("minus-delta-v"), Script.volts(t -> 1.6 - Math.min(t, 295) / 2000))
                        .ends())
                .containsExactly("rapid total-timer");
        assertThat(run(method("minus-delta-v"), Script.volts(t -> 1.6 - Math.min(t, 390) / 2000))
                        .ends())
                .containsExactly("rapid minus-delta-v");
    }

    @ParameterizedTest
    @ValueSource(strings = {"minus-delta-v", "dt-dt"})
    void theBackupsAre195VoltsFiftyDegreesAndATimer(String name) {
        assertThat(run(method(name), Script.volts(t -> 1.45005 + t / 10_000)).story())
                .containsExactly("rapid voltage-limit 5000");
        assertThat(run(method(name), Script.volts(1.4).celsius(t -> 30.001 + t / 200))
                        .story())
                .containsExactly("rapid temperature-cutoff 4000");
        assertThat(run(method(name), Script.volts(1.4)).story()).containsExactly("rapid total-timer 5400");
    }

    @ParameterizedTest
    @CsvSource({"9.9, 0.05", "10, 1", "40, 1", "40.1, 0.05"})
    void outsideTenToFortyDegreesItOnlyTrickles(double celsius, double amps) {
        Script cell = Script.volts(1.4).celsius(t -> celsius);

        run("sample: 1 min\n" + method("minus-delta-v"), cell);

        assertThat(cell.amps()).containsExactly(amps);
        assertThat(cell.isOff()).isTrue();
    }

    @Test
    void dtDtEndsAtOneDegreeAMinuteAndNeedsAThermometer() {
        assertThat(run(method("dt-dt"), Script.volts(1.4).celsius(t -> 20 + 0.97 * Math.min(t, 900) / 60))
                        .ends())
                .containsExactly("rapid total-timer");
        assertThat(run(method("dt-dt"), Script.volts(1.4).celsius(t -> 20 + 1.03 * Math.min(t, 900) / 60))
                        .ends())
                .containsExactly("rapid dt-dt");
        assertThat(check(method("dt-dt")).orElseThrow().temperatureRules()).hasSize(1);
        assertThat(check(method("minus-delta-v")).orElseThrow().temperatureRules())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 1.45, 0.1", "2, 1, 1.16, 0.12", "2, 4, 4.64, 0.12", "1.25, 1, 1.16, 0.18"})
    void semiConstantCurrentIsASourceBehindAResistor(double k, int series, double volts, double amps) {
        Script cell = Script.volts(volts);
        String own = k == 2 ? "" : ", k: " + k;

        Log log = run(
                "sample: 1 min\n"
                        + plan(
                                "{chemistry: nicd, capacity: 1 Ah, series: " + series + "}",
                                "{method: semi-constant-current" + own + "}"),
                cell);

        assertThat(cell.amps()).containsExactly(amps);
        assertThat(log.story()).containsExactly("charge timer 54000");
    }

    @Test
    void semiConstantCurrentFollowsTheVoltageAndStopsAtFiftyDegrees() {
        Script cell = Script.volts(t -> 1.16 + 0.29 * Math.min(1, t / 1000)).celsius(t -> 30.001 + t / 100);

        assertThat(run(method("semi-constant-current"), cell).story())
                .containsExactly("charge temperature-cutoff 2000");
        assertThat(cell.amps())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .last()
                .satisfies(amps -> assertThat(amps).isCloseTo(0.1, within(0.0002)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timer, trickle-time: 1 h | 0.2 0.05 | charge timer 21600; trickle timer 3600
            trickle                  | 0.033    | trickle timer 108000
            float                    | 0.045    | float timer 172800
            float, current: 0.021C   | 0.021    | float timer 172800
            float, current: 0.02C    | 0.1 0.02 | initial timer 54000; float timer 172800
            """)
    void timedMethodsRunTheirCurrentsForTheirTimes(String name, String amps, String story) {
        Script cell = Script.volts(1.4);

        assertThat(String.join("; ", run("sample: 1 min\n" + method(name), cell).story()))
                .isEqualTo(story);
        assertThat(cell.amps())
                .containsExactlyElementsOf(
                        Stream.of(amps.split(" ")).map(Double::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource({"20, 1.5", "0, 1.56", "40, 1.44"})
    void voltageControlFollowsTheTemperature(double celsius, double volts) {
        Script cell = Script.volts(t -> 1.40005 + t / 10_000).celsius(t -> celsius);

        Log log = run(method("voltage-controlled, override: true, trickle-time: 1 s"), cell);

        assertThat(log.step(0).endVolts()).isCloseTo(volts, within(0.0001));
        assertThat(cell.amps()).containsExactly(1.0, 0.05);
    }

    @Test
    void vTaperRampsDownFromItsVoltage() {
        Script cell = Script.volts(t -> Math.min(1.51, 1.40005 + t / 10_000));

        Log log = run(method("v-taper, override: true, total-timer: 3 h"), cell);

        assertThat(log.story()).containsExactly("rapid voltage-limit 1000", "taper timer 3600");
        assertThat(log.step(1).totals().chargeAh()).isCloseTo(0.525, within(0.002));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            voltage-controlled                          | error 3: `voltage-controlled` is not recommended
            cc-cv                                       | error 3: A nickel cell's voltage falls after its peak, so a charge steered by voltage can end in thermal runaway
            v-taper, total-timer: 3 h                   | error 3: A nickel cell's voltage falls after its peak
            cc-cv, override: true                       | error 3: On Ni-Cd this method runs only with a total timer
            timer, current: 0.3C, time: 5 h             | error 3: Above 0.2C a timer alone can overheat
            timer, time: 9 h                            | 6 h to 8 h
            timer, time: 5 h                            | 6 h to 8 h
            minus-delta-v, current: 0.49C               | Below 0.5C the voltage drop may never show
            minus-delta-v, current: 1.01C               | range, 0.5C to 1C
            minus-delta-v, minus-delta-v: 14 mV/cell    | range, 15 mV/cell to 20 mV/cell
            minus-delta-v, minus-delta-v: 21 mV/cell    | range, 15 mV/cell to 20 mV/cell
            minus-delta-v, switch-voltage: 1.01 V       | range, 0.8 V/cell to 1.0 V/cell
            minus-delta-v, total-timer: 3 h             | error 3: `total-timer` lets in 300 %
            minus-delta-v, temperature-cutoff: 60 degC  | error 3: `temperature-cutoff: 60 degC` is unsafe
            minus-delta-v, trickle-current: 0.5C        | error 3: `trickle-current: 0.5C` is unsafe
            semi-constant-current, k: 1.2               | range, 1.5 or more
            semi-constant-current, k: 1                 | error 3: `k: 1` is unsafe
            trickle, current: 0.06C                     | range, 0.02C to 0.05C
            trickle, time: 29 h                         | range, 30 h or more
            trickle, current: 0.03C, discharges: frequent | Frequent discharges want 0.033C to 0.05C
            trickle, current: 0.04C, discharges: rare   | rare ones 0.02C to 0.033C
            float, current: 0.03C                       | range, 0.04C to 0.05C
            float, initial-time: 17 h                   | range, 14 h to 16 h
            low-temperature, min-temperature: -31 degC  | error 3: `min-temperature: -31 degC` is unsafe
            """)
    void quotesTheHandbooksRange(String text, String message) {
        assertThat(problems(check(method(text))))
                .anySatisfy(problem -> assertThat(problem).contains(message));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "timer, current: 0.3C, time: 5 h, temperature-cutoff: 45 degC",
                "timer, time: 8 h",
                "minus-delta-v, current: 0.5C, minus-delta-v: 20 mV/cell",
                "trickle, current: 0.05C, discharges: frequent",
                "voltage-controlled, override: true"
            })
    void acceptsTheEdgesOfEachRange(String text) {
        assertThat(problems(check(method(text)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"N, ++---", "S, -+++-", "R, ++++-", "P, ++++-", "H, ----+", "K, ----+"})
    void warnsOfAMethodThatDoesNotSuitTheType(String type, String row) {
        String suited = Stream.of("semi-constant-current", "timer", "minus-delta-v", "dt-dt", "trickle")
                .map(name -> check(plan("{chemistry: nicd, capacity: 1 Ah, type: " + type + "}", "method: " + name))
                                .problems()
                                .isEmpty()
                        ? "+"
                        : "-")
                .collect(Collectors.joining());

        assertThat(suited).isEqualTo(row);
    }

    @ParameterizedTest
    @CsvSource({"1, 1.0", "6, 6.0", "7, 7.2", "10, 10.8", "20, 22.8"})
    void aLongStringEndsBeforeItsWeakestCellReverses(int series, double volts) {
        for (String chemistry : List.of("nicd", "nimh")) {
            Log log = run(
                    plan("{chemistry: " + chemistry + ", capacity: 1 Ah, series: " + series + "}", "discharge: 1C"),
                    Script.volts(t -> 1.25 * series - t / 1000));

            assertThat(log.step(0).endVolts()).isCloseTo(volts, within(0.0011));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {chemistry: nicd, capacity: 1 Ah, parallel: 2} | rest: 1 s        | warning 1: Nickel cells in parallel
            {chemistry: nicd, capacity: 1 Ah}              | discharge: 2.1C  | warning 3: A discharge above 2C
            """)
    void warnsOfParallelStringsAndHardDischarges(String cell, String step, String message) {
        assertThat(problems(check(plan(cell, step)))).singleElement().asString().startsWith(message);
        assertThat(problems(check(plan(NICD, "discharge: 2C")))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "-1, method: timer, 0 to 45",
        "46, method: timer, 0 to 45",
        "-21, discharge: 1C, -20 to 65",
        "66, discharge: 1C, -20 to 65",
        "-21, rest: 7 d, -20 to 45",
        "46, rest: 7 d, -20 to 45",
        "36, rest: 365 d, -20 to 35"
    })
    void warnsOfAChamberOutsideTheAmbientRange(int celsius, String step, String range) {
        int inside = celsius + (celsius < 0 ? 1 : -1);

        assertThat(problems(check(plan(NICD, "chamber: " + celsius + " degC", step))))
                .singleElement()
                .asString()
                .startsWith("warning 4: ")
                .contains(range + " degC");
        assertThat(problems(check(plan(NICD, "chamber: " + inside + " degC", step))))
                .isEmpty();
    }

    @Test
    void warnsOfMoreThanAYearWithoutARecharge() {
        assertThat(problems(check(plan(NICD, "rest: 367 d"))))
                .singleElement()
                .asString()
                .contains("once a year");
        assertThat(problems(check(plan(NICD, "rest: 365 d")))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "-30, 100, 0.4 1 2.2 3 6, 0.2 0.5 1 1.5 3",
        "-20, 55, 0.8 2 4 6 12, 0.4 1 2 3 6",
        "-10, 30, 1.5 4 8 11 21, 0.8 2 4 5 11",
        "0, 20, 2.5 6 13 18 36, 1.2 3 6.5 9 18",
        "10, 14, 4 10 22 30 60, 2 5 11 15 30"
    })
    void lowTemperatureFollowsSaftsTableAndTakesTheColderRow(int celsius, int hours, String normal, String continuous) {
        List<String> models = List.of("VB4", "VB10", "VB22", "VB30", "VB60");
        for (int i = 0; i < models.size(); i++) {
            String cell = "{model: " + models.get(i) + "}";
            Script sensed = Script.volts(1.4).celsius(t -> celsius + 9);
            Script coldest = Script.volts(1.4);

            Log log = run("sample: 1 min\n" + plan(cell, "{method: low-temperature, strategy: sensor}"), sensed);
            run(
                    plan(
                            cell,
                            "{method: low-temperature, strategy: coldest, mode: continuous, time: 1 s, min-temperature: "
                                    + celsius + " degC}"),
                    coldest);

            assertThat(sensed.amps()).singleElement().satisfies(closeTo(normal, i));
            assertThat(coldest.amps()).singleElement().satisfies(closeTo(continuous, i));
            assertThat(log.step(0).seconds()).isCloseTo(hours * 3600.0, within(60.0));
        }
    }

    private static Consumer<Double> closeTo(String milliamps, int column) {
        return amps ->
                assertThat(amps * 1000).isCloseTo(Double.parseDouble(milliamps.split(" ")[column]), within(1e-9));
    }

    @Test
    void lowTemperatureCapsTheVoltageAndChargesNothingBelowMinusThirty() {
        Script capped = Script.volts(1.4);
        Script frozen = Script.volts(1.3).celsius(t -> -30.5);

        run(plan("{model: VB10, series: 2}", "{method: low-temperature, strategy: voltage-limit, time: 1 s}"), capped);
        run("sample: 1 min\n" + plan("{model: VB10}", "method: low-temperature"), frozen);

        assertThat(capped.amps()).containsExactly(0.01);
        assertThat(capped.powered()).extracting(Setpoint::limitVolts).containsExactly(3.1);
        assertThat(frozen.powered()).isEmpty();
    }

    @Test
    void theCatalogueHasEveryCellOfTheHandbooks() {
        List<CatalogueCell> cells = Desk.PLANS.catalogue(PlanFiles.of("p", Map.of()));

        assertThat(cells)
                .hasSize(37)
                .extracting(
                        each -> each.cell().model(),
                        each -> each.cell().capacityAh(),
                        each -> each.cell().type())
                .contains(
                        tuple("P-18N", 0.18, "N"),
                        tuple("P-170SCRCP", 1.65, "P"),
                        tuple("P-500DR", 5.0, "R"),
                        tuple("VB60", 0.6, ""));
    }
}
