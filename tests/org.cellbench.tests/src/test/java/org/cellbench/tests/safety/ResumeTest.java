package org.cellbench.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepSummary;
import org.cellbench.engine.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a run keeps through a kill or a power cut. */
class ResumeTest {
    private static final String CELL = "plan: Test\ncell: {chemistry: nimh, capacity: 2 Ah}\n";

    private static Computer running(String steps) {
        return Computer.running(CELL + "steps: [" + steps + "]");
    }

    private static void outage(Computer computer, double seconds) {
        computer.kill(1);
        computer.time.pass(seconds);
        computer.resume();
    }

    @ParameterizedTest
    @ValueSource(doubles = {20.01, 20.2, 20.4, 20.6, 20.8})
    void aKillLosesOneSecondOfSamplesAtMost(double at) {
        Computer computer = Computer.running(CELL + "sample: 100 ms\nsteps: [{charge: 1C, for: 1 min}]");
        computer.time.pass(at);
        computer.kill(1);
        assertThat(computer.disk
                        .rows
                        .get(computer.disk.rows.size() - 1)
                        .sample()
                        .seconds())
                .isGreaterThan(at - 1);
    }

    @Test
    void countersVariablesAndTimersGoOnAsIfNothingHadHappened() {
        String steps =
                "{set: {n: 0}}, {repeat: 4, steps: [{discharge: 1C, for: 100 s}, {set: {n: n + 1, taken: capacity}},"
                        + " {charge: taken / 100 s, for: 50 s}]}, {require: n >= 4}";
        Computer unbroken = running(steps);
        unbroken.time.pass(1000);
        Computer broken = running(steps);
        for (int kills = 0; kills < 9; kills++) {
            broken.time.pass(61);
            outage(broken, 500);
        }
        broken.time.pass(1000);

        assertThat(broken.progress().reason()).isEqualTo("passed");
        assertThat(broken.disk.steps).hasSize(8).zipSatisfy(unbroken.disk.steps, (got, wanted) -> {
            assertThat(got.label()).isEqualTo(wanted.label());
            assertThat(got.totals().chargeAh()).isCloseTo(wanted.totals().chargeAh(), within(2e-4));
            assertThat(got.totals().dischargeAh()).isCloseTo(wanted.totals().dischargeAh(), within(2e-4));
        });
    }

    @Test
    void timeSwitchedOffDoesNotCountForACharge() {
        Computer computer = running("{charge: 1C, for: 100 s}");
        computer.time.pass(40);
        outage(computer, 3600);
        computer.time.pass(200);
        assertThat(computer.progress().state()).isEqualTo(RunState.FINISHED);
        assertThat(computer.fixture.onSeconds()).isCloseTo(100, within(0.3));
    }

    @Test
    void timeSwitchedOffCountsForARest() {
        Computer computer = running("{rest: 1 h}");
        computer.time.pass(600);
        outage(computer, 1800);
        computer.time.pass(1195);
        assertThat(computer.progress().state()).isEqualTo(RunState.RUNNING);
        computer.time.pass(10);
        assertThat(computer.progress().state()).isEqualTo(RunState.FINISHED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-86_400, -3600, 3600, 86_400})
    void aClockThatIsSetChangesNoTimerEvenAcrossARestart(double jump) {
        Computer computer = running("{rest: 1 h}");
        computer.time.pass(300);
        computer.time.setClock(jump);
        computer.time.pass(300);
        computer.kill(1);
        computer.time.setClock(jump);
        computer.time.pass(1800);
        computer.resume();
        computer.time.pass(1300);
        assertThat(computer.disk.steps)
                .singleElement()
                .satisfies(rest -> assertThat(rest.seconds()).isCloseTo(3600, within(1.0)));
        assertThat(computer.disk.messages("resume")).singleElement().asString().contains("30 min");
    }

    @ParameterizedTest
    @CsvSource({"0, 1200", "-86400, 3000"})
    void afterARebootTheWallClockTimesTheOutageAndOneThatWentBackMakesItNothing(double jump, double restLeft) {
        Computer computer = running("{rest: 1 h}");
        computer.time.pass(600);
        computer.cutPower();
        computer.time.setClock(jump);
        computer.time.pass(1800);
        computer.resume();
        computer.time.pass(restLeft - 5);
        assertThat(computer.disk.messages("interrupt").get(0)).contains(jump < 0 ? "set back" : "all of 30 min");
        assertThat(computer.progress().state()).isEqualTo(RunState.RUNNING);
        computer.time.pass(10);
        assertThat(computer.progress().state()).isEqualTo(RunState.FINISHED);
    }

    @Test
    void aPeakSearchStartsAgainAndStillFindsThePeak() {
        String plan =
                "plan: Test\ncell: {chemistry: nicd, type: R, capacity: 2 Ah}\nsteps: [{method: minus-delta-v, current: 1C}]";
        Computer unbroken = Computer.running(plan, Map.of("soc", "0 %"));
        unbroken.time.pass(6000);
        Computer broken = Computer.running(plan, Map.of("soc", "0 %"));
        broken.time.pass(3000);
        // The cell relaxes by far more than the drop that ends the charge.
        outage(broken, 900);
        broken.time.pass(3000);

        StepSummary rapid = broken.disk.steps.get(0);
        assertThat(rapid.reason()).isEqualTo("minus-delta-v");
        assertThat(rapid.totals().chargeAh())
                .isCloseTo(unbroken.disk.steps.get(0).totals().chargeAh(), withinPercentage(3));
    }

    @Test
    void killsThatKeepAPeakFromBeingFoundDoNotRefillTheTotalTimer() {
        Computer computer = Computer.running(
                "plan: Test\ncell: {chemistry: nicd, type: R, capacity: 2 Ah}\nsteps: [{method: minus-delta-v, current: 1C, time: 30 min}]",
                Map.of("soc", "0 %"));
        for (int kills = 0; kills < 12; kills++) {
            computer.time.pass(200);
            outage(computer, 60);
        }
        assertThat(computer.disk.steps.get(0).totals().chargeAh()).isCloseTo(1, withinPercentage(0.5));
    }

    @Test
    void anotherCellOrNoneIsRefusedBeforeAnythingGoesOn() {
        Computer computer = Computer.running(
                CELL + "steps: [{charge: 1C, for: 10 min}]", Map.of("fault", "missing", "fault-at", "100 s"));
        computer.time.pass(50);
        outage(computer, 100);
        double on = computer.fixture.onSeconds();
        computer.time.pass(10);
        assertThat(computer.progress().reason()).isEqualTo("cell-changed");
        assertThat(computer.fixture.onSeconds()).isEqualTo(on);
    }

    @Test
    void aCellThatHasGrownHotIsRefusedBeforeAnythingGoesOn() {
        Computer computer = running("{charge: 1C, for: 10 min}");
        computer.time.pass(50);
        computer.fixture.cell.setChamber(80);
        outage(computer, 7200);
        double on = computer.fixture.onSeconds();
        computer.time.pass(10);
        assertThat(computer.progress().reason()).isEqualTo("max-temperature");
        assertThat(computer.fixture.onSeconds()).isEqualTo(on);
    }

    @Test
    void theInterruptionIsInTheData() {
        Computer computer = running("{charge: 1C, for: 100 s}");
        computer.time.pass(40);
        outage(computer, 120);
        computer.time.pass(100);
        assertThat(computer.disk.events).extracting(Event::kind).containsExactly("start", "interrupt", "resume", "end");
        assertThat(computer.disk.messages("interrupt").get(0))
                .contains("The guardian switched the outputs off", "2026-03-29T00:30:41Z");
        assertThat(computer.disk.rows)
                .extracting(Row::sample)
                .noneMatch(sample -> sample.seconds() > 40 && sample.seconds() < 160)
                .filteredOn(sample -> sample.amps() == 0)
                .hasSize(1);
    }

    @Test
    void afterAPowerCutTheRunSaysHowMuchMayHaveFlowed() {
        Computer computer = running("{charge: 1C, for: 1 h}");
        computer.time.pass(40.9);
        computer.cutPower();
        computer.time.pass(179.25);
        computer.resume();
        computer.time.pass(2);
        assertThat(computer.disk.messages("interrupt").get(0)).contains("No guardian switched off", "Up to 100 mAh");
    }

    @Test
    void aPausedRunStaysPausedForItsReasonAndKeepsAStepThatWasSkipped() {
        Computer computer = running("{charge: 1C, for: 1 h}");
        computer.time.pass(10);
        assertThat(computer.run().halt(RunState.PAUSED, "disk-full", "Paused.")).isNotDone();
        computer.time.pass(1);
        computer.run().skipStep("Skipped.");
        computer.time.pass(1);
        outage(computer, 10);
        assertThat(computer.progress())
                .extracting(Progress::state, Progress::reason)
                .containsExactly(RunState.PAUSED, "disk-full");
        computer.run().proceed("Continued.");
        computer.time.pass(2);
        assertThat(computer.disk.steps).extracting(StepSummary::reason).containsExactly("skipped");
        assertThat(computer.disk.messages("interrupt")).isEmpty();
    }
}
