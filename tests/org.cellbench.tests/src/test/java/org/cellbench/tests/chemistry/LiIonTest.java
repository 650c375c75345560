package org.cellbench.tests.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.plans.Desk.plan;
import static org.cellbench.tests.plans.Desk.run;

import org.cellbench.chemistry.Range;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.core.run.RunState;
import org.cellbench.engine.Journal;
import org.cellbench.engine.internal.ChannelLogic;
import org.cellbench.engine.program.Program;
import org.cellbench.tests.plans.Desk;
import org.cellbench.tests.plans.Log;
import org.cellbench.tests.plans.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The charging note's figures, each on a scripted 1 Ah cell. */
class LiIonTest {
    private static final String CELL = "{chemistry: liion, capacity: 1 Ah}";
    private static final String CC_CV = plan(CELL, "method: cc-cv");

    @Test
    void prechargesThenChargesThenHoldsUntilTheTaper() {
        Script cell = Script.volts(t -> Math.min(4.2, 2.8002 + t / 1000))
                .share(t -> Math.min(1, Math.max(0.01, 1 - (t - 1400.5) / 1000)));

        Log log = run(CC_CV, cell);

        assertThat(log.story())
                .containsExactly(
                        "precharge voltage-limit 100",
                        "constant-current voltage-limit 1300",
                        "constant-voltage taper-current 901");
        assertThat(cell.powered())
                .containsExactly(Setpoint.charge(0.1, 4.2), Setpoint.charge(0.7, 4.2), Setpoint.charge(0.7, 4.2));
    }

    @Test
    void eachPhaseHasItsTimer() {
        assertThat(run(CC_CV, Script.volts(2.9)).story()).containsExactly("precharge transfer-timer 3600");
        assertThat(run(CC_CV, Script.volts(3.9)).story()).containsExactly("constant-current total-timer 43200");
        assertThat(run(CC_CV, Script.volts(4.2)).story()).endsWith("constant-voltage completion-timer 14400");
    }

    @ParameterizedTest
    @CsvSource({"-0.1, wait", "0, constant-current", "45, constant-current", "45.1, wait"})
    void itStartsOnlyFromZeroToFortyFiveDegrees(double celsius, String phase) {
        assertThat(run("sample: 1 min\n" + CC_CV, Script.volts(3.8).celsius(t -> celsius))
                        .ends())
                .containsExactly(phase + " total-timer");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-10, 50})
    void itWaitsOnTheWayWithoutRefillingATimer(double celsius) {
        Log log = run(CC_CV, Script.volts(4.2).celsius(t -> t >= 1000 && t < 3000 ? celsius : 25));

        assertThat(log.story())
                .filteredOn(row -> !row.endsWith(" 0"))
                .containsExactly(
                        "constant-voltage temperature-window 1000",
                        "wait temperature-window 2000",
                        "constant-voltage completion-timer 13400");
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 50})
    void aTemperatureCutoffEndsTheChargeInsideOrOutsideTheWindow(int celsius) {
        Script cell = Script.volts(3.8).celsius(t -> 30 + (t + 0.5) / 100);

        Log log = run(plan(Desk.LIION, "{method: cc-cv, temperature-cutoff: " + celsius + " degC}"), cell);

        assertThat(log.ends()).last().asString().endsWith(" temperature-cutoff");
        assertThat(log.outcome()).isEqualTo("finished completed");
        assertThat(cell.isOff()).isTrue();
    }

    @Test
    void theSupplysToleranceComesOffTheVoltage() {
        ChannelLogic logic = new ChannelLogic(Desk.compile(CC_CV), new ChannelLogic.Wiring(0.02, true), Journal.NONE);

        logic.accept(new Sample(0, 3.7, 0, 20));

        assertThat(logic.setpoint().limitVolts()).isCloseTo(4.18, within(1e-9));
    }

    @Test
    void theRechargeTimerKeepsACellFull() {
        Log log = Desk.simulate("sample: 10 s\n" + plan(Desk.LIION, "{method: cc-cv, standby-time: 60 h}"));

        assertThat(log.ends())
                .endsWith(
                        "standby timer",
                        "recharge taper-current",
                        "standby timer",
                        "recharge taper-current",
                        "standby timer");
        assertThat(log.steps())
                .filteredOn(step -> step.label().phase().equals("standby"))
                .extracting(step -> step.seconds() / 3600)
                .containsExactly(24.0, 24.0, 12.0);
    }

    @ParameterizedTest
    @CsvSource({"4.31, max-voltage, 4.01, 3.99", "2.29, min-voltage, 2.99, 3.01"})
    void aTripCanBeClearedOnlyPastItsReleaseVoltage(double trip, String reason, double held, double released) {
        ChannelLogic logic = new ChannelLogic(
                Desk.compile(plan(CELL, "{discharge: 0.1C, for: 1 h}")),
                new ChannelLogic.Wiring(0, true),
                Journal.NONE);
        feed(logic, 3.7);

        assertThat(feed(logic, trip)).isEqualTo(reason);
        logic.resume(logic.dueMicros(), "Cleared.");
        assertThat(feed(logic, held)).isEqualTo(reason);
        assertThat(logic.setpoint().isOff()).isTrue();
        logic.resume(logic.dueMicros(), "Cleared.");
        assertThat(feed(logic, released)).isEmpty();
        assertThat(logic.setpoint().discharges()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"55, ''", "60.1, max-temperature"})
    void aTripOnAbnormalHeatIsNeverCleared(double celsius, String afterCooling) {
        String plan = "limits: {max-temperature: 50 degC}\n" + plan(CELL, "{discharge: 0.1C, for: 1 h}");
        ChannelLogic logic = new ChannelLogic(Desk.compile(plan), new ChannelLogic.Wiring(0, true), Journal.NONE);
        feed(logic, 3.7);

        assertThat(feed(logic, 3.7, celsius)).isEqualTo("max-temperature");
        logic.resume(logic.dueMicros(), "Cleared.");
        assertThat(feed(logic, 3.7)).isEqualTo(afterCooling);
    }

    private static String feed(ChannelLogic logic, double volts) {
        return feed(logic, volts, 20);
    }

    /** Gives three samples, and returns the fault that they lead to. */
    private static String feed(ChannelLogic logic, double volts, double celsius) {
        for (int i = 0; i < 3 && logic.outcome().state() == RunState.RUNNING; i++) {
            long micros = logic.dueMicros();
            logic.accept(new Sample(micros, volts, -logic.setpoint().amps(), celsius));
            if (logic.mustSwitch()) {
                logic.switched(micros, micros);
            }
        }
        return logic.outcome().reason();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 2.3, 3.0, 4.2, 4.3",
        "'charge-voltage: 3.65 V, end-voltage: 2.5 V', 1.8, 2.5, 3.65, 3.75",
        "'charge-voltage: 4.35 V', 2.3, 3.0, 4.35, 4.45",
        "'end-voltage: 2.5 V', 2.3, 2.5, 4.2, 4.3",
        "'charge-voltage: 2.8 V, end-voltage: 1.8 V', 1.1, 1.8, 2.8, 2.9"
    })
    void aVariantsLimitsMoveWithItsVoltages(String keys, double lowest, double end, double full, double highest) {
        Program program = Desk.compile(
                plan("{chemistry: liion, capacity: 2 Ah, " + keys + "}", "method: cc-cv", "discharge: 1C"));

        Log log = Desk.simulate(program, 0);

        assertThat(program.envelope().limits().volts()).isEqualTo(new Range(lowest, highest));
        assertThat(log.step(2).endVolts()).isCloseTo(end, within(0.02));
        assertThat(log.step(0).endVolts()).isCloseTo(full, within(0.002));
    }

    @Test
    void anUnbalancedStringStopsAtItsFullestCell() {
        Log log =
                Desk.simulate(plan("{chemistry: liion, capacity: 2 Ah, series: 3}", "method: cc-cv"), "imbalance=25 %");

        assertThat(log.outcome()).isEqualTo("finished completed");
        assertThat(log.rows().stream()
                        .flatMap(row -> row.sample().cellVolts().stream())
                        .max(Double::compare)
                        .orElseThrow())
                .isBetween(4.24, 4.26);
    }
}
