package org.cellbench.tests.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.tests.plans.Desk.LIION;
import static org.cellbench.tests.plans.Desk.NICD;
import static org.cellbench.tests.plans.Desk.NIMH;
import static org.cellbench.tests.plans.Desk.plan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The guard's limits, and the naming of failed cells. */
class GuardTest {
    private static final Map<String, String> CELLS =
            Map.of("nicd", NICD, "nimh", NIMH, "liion", LIION, "leadacid", Desk.LEAD);

    @ParameterizedTest
    @CsvSource({
        "nicd, rest: 2 h, 1.9, 0.0001, max-voltage, 1000",
        "nimh, rest: 2 h, 1.7, 0.0001, max-voltage, 1000",
        "liion, rest: 2 h, 4.2, 0.0001, max-voltage, 1000",
    })
    void aVoltagePastTheLimitFaultsOnThatVerySample(
            String chemistry, String step, double start, double slope, String reason, double seconds) {
        Log log = Desk.run(plan(CELLS.get(chemistry), step), Script.volts(t -> start + slope * (t - 0.5)));

        assertThat(log.outcome()).isEqualTo("faulted " + reason);
        assertThat(log.step(0).seconds()).isEqualTo(seconds + 1);
    }

    @Test
    void theLowestVoltageAppliesOnlyWhileDischarging() {
        assertThat(Desk.run(plan(LIION, "rest: 1 min"), Script.volts(2.29)).outcome())
                .isEqualTo("finished completed");
        assertThat(Desk.run(plan(LIION, "discharge: 1C"), Script.volts(t -> t < 9 ? 3.5 : 2.29))
                        .outcome())
                .isEqualTo("faulted min-voltage");
        assertThat(Desk.run(plan(LIION, "discharge: 1C"), Script.volts(t -> t < 9 ? 3.5 : 2.31))
                        .outcome())
                .isEqualTo("finished completed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nicd", "nimh"})
    void sixtyDegreesIsTheLimitWhileCharging(String chemistry) {
        Script cell = Script.volts(1.4).celsius(t -> 50 + (t - 0.5) / 100);

        Log log = Desk.run(
                "limits: {max-temperature: 80 degC}\n" + plan(CELLS.get(chemistry), "{charge: 0.1C, for: 1 h}"), cell);

        assertThat(log.story()).containsExactly("charge max-temperature 1001");
        assertThat(cell.isOff()).isTrue();
    }

    @Test
    void aPlansOwnLimitFaultsAMethodThatWouldGoOn() {
        assertThat(Desk.simulate("limits: {max-voltage: 1.45 V}\n" + plan(NIMH, "method: rapid"))
                        .outcome())
                .isEqualTo("faulted max-voltage");
        assertThat(Desk.simulate("limits: {max-temperature: 22 degC}\n" + plan(NIMH, "method: rapid"))
                        .outcome())
                .isEqualTo("faulted max-temperature");
    }

    @Test
    void limitsAtTheWorkingVoltagesDoNotTripAGoodCycle() {
        Log log = Desk.simulate(
                "limits: {max-voltage: 4.2 V, min-voltage: 3.0 V}\n" + plan(LIION, "method: cc-cv", "discharge: 1C"));

        assertThat(log.outcome()).isEqualTo("finished completed");
    }

    @Test
    void eachCellOfAStringHasTheLimits() {
        String string = "{chemistry: liion, capacity: 2 Ah, series: 2}";

        Log high = Desk.run(
                plan(string, "{charge: 0.5C, for: 1 h}"),
                Script.volts(8).cells(t -> t < 9 ? List.of(4.0, 4.0) : List.of(3.69, 4.31)));
        Log low = Desk.run(
                plan(string, "{discharge: 0.5C, for: 1 h}"),
                Script.volts(6.4).cells(t -> t < 9 ? List.of(3.2, 3.2) : List.of(2.29, 4.11)));

        assertThat(high.last().message()).startsWith("The voltage of cell 2, 4.31 V, is above the limit of 4.3 V");
        assertThat(low.last().message()).startsWith("The voltage of cell 1, 2.29 V, is below the limit of 2.3 V");
    }

    @ParameterizedTest
    @CsvSource({"2.5, 20", "0.2, 20", "1.65, 20", "1.4, 90", "1.4, 51", "1.4, -60", "1e6, 20"})
    void oneWildReadingTripsAndEndsNothing(double volts, double celsius) {
        AtomicInteger readings = new AtomicInteger();
        Script cell = Script.volts(t -> readings.incrementAndGet() == 700 ? volts : 1.4)
                .celsius(t -> readings.get() == 700 ? celsius : 20);

        Log log = Desk.run(plan(NIMH, "method: rapid"), cell);

        assertThat(log.story()).containsExactly("rapid timer 5400");
        assertThat(log.samples(0))
                .allSatisfy(sample -> assertThat(sample.volts()).isLessThan(3));
    }

    @Test
    void aShortCircuitOrADeadOutputFaults() {
        assertThat(Desk.run(plan(LIION, "discharge: 1C"), Script.volts(3.7).share(t -> t < 5 ? 1 : 3))
                        .story())
                .containsExactly("discharge over-current 5");
        assertThat(Desk.run(plan(LIION, "discharge: 1C"), Script.volts(3.7).share(t -> 0))
                        .story())
                .containsExactly("discharge no-current 11");
    }

    @Test
    void aFrozenLithiumCellIsNotCharged() {
        Script cell = Script.volts(3.7).celsius(t -> -5);

        assertThat(Desk.run(plan(LIION, "charge: 0.5C"), cell).outcome()).isEqualTo("faulted min-temperature");
        assertThat(cell.powered()).isEmpty();
    }

    @Test
    void aStepThatNeverMeetsItsEndIsGivenUp() {
        Log log =
                Desk.run("sample: 1 min\n" + plan(NIMH, "{rest: , until: temperature <= 10 degC}"), Script.volts(1.3));

        assertThat(log.outcome()).isEqualTo("faulted max-time");
    }

    @ParameterizedTest
    @CsvSource({
        "nicd, minus-delta-v, reversed, 0 s, reversed-cell, false",
        "nimh, rapid, reversed, 0 s, reversed-cell, false",
        "liion, cc-cv, reversed, 0 s, reversed-cell, false",
        "leadacid, cc-cv, reversed, 0 s, reversed-cell, false",
        "nicd, minus-delta-v, missing, 0 s, missing-cell, true",
        "nimh, standard, missing, 0 s, missing-cell, true",
        "liion, cc-cv, missing, 0 s, missing-cell, false",
        "nimh, rapid, missing, 20 min, missing-cell, true",
        "liion, cc-cv, missing, 20 min, missing-cell, true",
        "liion, cc-cv, missing, 85 min, missing-cell, true",
        "nicd, minus-delta-v, shorted, 0 s, shorted-cell, true",
        "nicd, timer, shorted, 0 s, shorted-cell, true",
        "nimh, rapid, shorted, 20 min, shorted-cell, true",
        "liion, cc-cv, shorted, 20 min, shorted-cell, true",
        "leadacid, cc-cv, shorted, 20 min, shorted-cell, true",
        "nicd, minus-delta-v, dried-out, 0 s, dried-out-cell, true",
        "nimh, rapid, dried-out, 0 s, dried-out-cell, true",
        "nicd, minus-delta-v, dried-out, 20 min, dried-out-cell, true",
        "nicd, semi-constant-current, dried-out, 0 s, dried-out-cell, true",
        "nimh, standard, dried-out, 0 s, dried-out-cell, true",
    })
    void aFailedCellIsNamed(
            String chemistry, String method, String fault, String at, String reason, boolean switchedOn) {
        Log log = Desk.simulate(plan(CELLS.get(chemistry), "method: " + method), "fault=" + fault, "fault-at=" + at);

        assertThat(log.outcome()).isEqualTo("faulted " + reason);
        assertThat(log.steps().isEmpty()).isNotEqualTo(switchedOn);
    }

    @ParameterizedTest
    @CsvSource({
        "nicd, minus-delta-v, wear=40 %",
        "nicd, minus-delta-v, stored=730 d",
        "nimh, rapid, wear=40 %",
        "nimh, rapid, soc=100 %",
        "nimh, standard, ambient=-10 degC",
        "nicd, timer, ambient=0 degC",
        "liion, cc-cv, soc=100 %",
        "liion, cc-cv, wear=40 %",
        "leadacid, cc-cv, soc=100 %"
    })
    void aCellThatIsMerelyOldColdOrFullIsNot(String chemistry, String method, String condition) {
        Log log = Desk.simulate(
                plan(CELLS.get(chemistry), "method: " + method, "discharge: 1C", "method: " + method), condition);

        assertThat(log.outcome()).isEqualTo("finished completed");
    }

    @ParameterizedTest
    @CsvSource({
        "nicd, 6, 10 s, 20",
        "nicd, 20, 2 s, 38",
        "nicd, 20, 60 s, 38",
        "nimh, 6, 60 s, 38",
        "nimh, 20, 10 s, 20"
    })
    void aHealthyStringThatRecoversFromADischargeHasNotDriedOut(
            String chemistry, int series, String sample, int celsius) {
        String method = chemistry.equals("nicd") ? "method: minus-delta-v" : "method: rapid";
        String string = "{chemistry: " + chemistry + ", capacity: 2 Ah, series: " + series + "}";

        Log log = Desk.simulate(
                "sample: " + sample + "\n"
                        + plan(
                                string,
                                method,
                                "{discharge: 2C, for: 5 min}",
                                "{charge: 0.03C, for: 10 min}",
                                "discharge: 1C",
                                "{charge: 0.1C, for: 1 h}"),
                "ambient=" + celsius + " degC");

        assertThat(log.outcome()).isEqualTo("finished completed");
    }

    @Test
    void oneCellOfAStringThatDriesOutOnTheWayIsNamed() {
        String string = "{chemistry: nicd, capacity: 1 Ah, series: 10}";

        Log log = Desk.run(
                "sample: 10 s\n" + plan(string, "{charge: 1C, for: 1 h}"),
                Script.volts(t -> 13 + t / 1000 + (t < 600 ? 0 : 0.8)));

        assertThat(log.story()).containsExactly("charge dried-out-cell 600");
    }

    @Test
    void aSlowAmmeterOrTheLeadsOfALargeCellAreNoDryOut() {
        AtomicInteger readings = new AtomicInteger();
        Script lagging =
                Script.volts(t -> readings.incrementAndGet() == 1 ? 1.25 : 1.35).share(t -> t < 1 ? 0.05 : 1);
        assertThat(Desk.run(plan(NIMH, "{charge: 1C, for: 1 min}"), lagging).outcome())
                .isEqualTo("finished completed");

        readings.set(0);
        Script wired = Script.volts(t -> readings.incrementAndGet() == 1 ? 1.25 : 1.35);
        assertThat(Desk.run(plan("{chemistry: nimh, capacity: 10 Ah}", "{charge: 0.1C, for: 1 min}"), wired)
                        .outcome())
                .isEqualTo("finished completed");
    }

    @Test
    void aReadingThatRoundsToItsLimitIsCalledJustPastIt() {
        Log log = Desk.run(plan(LIION, "rest: 1 min"), Script.volts(4.30001));

        assertThat(log.last().message()).startsWith("The voltage is just above the limit of 4.3 V.");
    }

    @Test
    void aStringThatSettlesAfterItsCurrentIsLoweredHasNoShort() {
        String plan = plan(
                "{chemistry: nicd, capacity: 8 Ah, series: 12}",
                "{charge: 0.05C, for: 20 min}",
                "{charge: 1C, for: 10 min}",
                "{charge: 0.02C, for: 20 min}");

        assertThat(Desk.simulate("sample: 20 s\n" + plan, "ambient=1 degC").outcome())
                .isEqualTo("finished completed");
    }
}
