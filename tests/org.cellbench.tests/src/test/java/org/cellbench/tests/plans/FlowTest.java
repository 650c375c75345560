package org.cellbench.tests.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.plans.Desk.LIION;
import static org.cellbench.tests.plans.Desk.NIMH;
import static org.cellbench.tests.plans.Desk.plan;
import static org.cellbench.tests.plans.Desk.simulate;

import java.time.Instant;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepSummary;
import org.cellbench.engine.Journal;
import org.cellbench.engine.VirtualRun;
import org.cellbench.engine.program.Program;
import org.cellbench.plan.PlanFiles;
import org.junit.jupiter.api.Test;

/** Loops, branches, calls, variables and criteria. */
class FlowTest {
    private static final String OUT = "{discharge: 1C, for: 1 s}";

    private static String cycles(String... steps) {
        return simulate(plan(NIMH, steps)).steps().stream()
                .map(step -> step.label().cycle() + (step.label().checkUp() ? "c" : ""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void cyclesArePassesOfTheInnermostLoopAndCountAcrossTheRun() {
        assertThat(cycles(OUT, OUT)).isEqualTo("1 1");
        assertThat(cycles(OUT, "{repeat: 2, steps: [" + OUT + ", rest: 1 s]}", "{repeat: 2, steps: [" + OUT + "]}"))
                .isEqualTo("0 1 1 2 2 3 4");
        assertThat(cycles("{repeat: 2, steps: [{repeat: 2, steps: [" + OUT + "]}, " + OUT + "]}"))
                .isEqualTo("1 2 3 4 5 6");
        assertThat(cycles("{repeat: 2, steps: [{repeat: 2, cycle: false, steps: [" + OUT + "]}, " + OUT + "]}"))
                .isEqualTo("1 1 1 2 2 2");
        assertThat(cycles("{repeat: 4, steps: [" + OUT + ", {every: 2, steps: [" + OUT + "]}]}"))
                .isEqualTo("1 2 2c 3 4 4c");
    }

    @Test
    void aDischargeAfterTheLastLoopDoesNotSwellItsLastCycle() {
        assertThat(cycles("{repeat: 2, steps: [" + OUT + "]}", "rest: 1 s", OUT, OUT))
                .isEqualTo("1 2 2 3 3");
    }

    @Test
    void aBranchSeesTheCycleThatIsBeginning() {
        Log log =
                simulate(plan(NIMH, "{repeat: 3, steps: [{if: cycle == 2, steps: [rest: 20 s], else: [rest: 1 s]}]}"));

        assertThat(log.story()).containsExactly("rest timer 1", "rest timer 20", "rest timer 1");
    }

    @Test
    void aLoopEndsOnTheCapacityOfItsLastDischarge() {
        Log log = simulate(
                plan(NIMH, "{repeat: 99, until: capacity < 1.5 %, steps: [{discharge: 1C, for: 2 min / cycle}]}"));

        assertThat(log.story()).containsExactly("discharge timer 120", "discharge timer 60", "discharge timer 40");
    }

    @Test
    void aMeasuredCapacitySetsALaterCurrent() {
        Log log = simulate(plan(
                NIMH, "{discharge: 1C, for: 30 min}", "set: {c1: capacity}", "{discharge: 0.5 * c1 / 1 h, for: 10 s}"));

        assertThat(log.step(1).endAmps()).isCloseTo(-0.5, within(0.002));
    }

    @Test
    void aCalledPlanTakesParametersAndHandsBackVariables() {
        Program program = Desk.compile(
                plan(
                        NIMH,
                        "call: out.yaml",
                        "{call: out.yaml, with: {rate: 2 A}, length: 3 s}",
                        "require: abs(took - 6 A * 1 s) < 0.01 mAh"),
                "out.yaml",
                "parameters: {rate: 0.5C, length: 1 s}\nsteps: [{discharge: rate, for: length}, set: {took: charge}]");

        Log log = simulate(program, 0);

        assertThat(log.steps())
                .extracting(step -> Math.round(step.endAmps()), StepSummary::seconds)
                .containsExactly(tuple(-1L, 1.0), tuple(-2L, 3.0));
        assertThat(log.outcome()).isEqualTo("finished passed");
    }

    @Test
    void thePlanInWordsGivesTheValueThatEachParameterHad() {
        PlanFiles files =
                PlanFiles.of("p", Map.of("p", "parameters: {least: 5 h, tries: 3}\n" + plan(NIMH, "rest: least")));

        assertThat(Desk.PLANS.check(files, Map.of("least", "4 h")).orElseThrow().inWords())
                .containsExactly("With least = 4 h.", "With tries = 3.", "Rest for least (4 h).");
    }

    @Test
    void aFailedCriterionIsRecordedAndStopsOnlyWhenToldTo() {
        Log log = simulate(plan(
                NIMH,
                OUT,
                "{require: capacity >= 90 % or cycle > 5, name: Capacity}",
                "rest: 1 s",
                "{require: time > 2 s, stop: true}",
                "rest: 1 h"));

        assertThat(log.criteria())
                .extracting(Criterion::name, Criterion::passed)
                .containsExactly(tuple("Capacity", false), tuple("time > 2 s", false));
        assertThat(log.criteria().get(1).measured()).isEqualTo("time = 1 s");
        assertThat(log.steps()).hasSize(2);
        assertThat(log.outcome()).isEqualTo("finished failed");
    }

    @Test
    void aLoopThatTakesNoTimeFaultsInsteadOfSpinning() {
        assertThat(simulate(plan(NIMH, "rest: 1 s", "{repeat: forever, until: cycle < 0, steps: [set: {a: 1}]}"))
                        .outcome())
                .isEqualTo("faulted plan-error");
        assertThat(simulate(
                                plan(
                                        LIION,
                                        "{repeat: forever, until: cycle < 0, steps: [{discharge: 1C, until: voltage <= 4.2 V}]}"))
                        .outcome())
                .isEqualTo("faulted plan-error");
    }

    @Test
    void aLevelFromAVariableIsVettedBeforeAnythingIsSwitchedOn() {
        Script cell = Script.volts(1.3);

        assertThat(Desk.run("limits: {max-current: 3 A}\n" + plan(NIMH, "set: {i: 4 A}", "discharge: i"), cell)
                        .outcome())
                .isEqualTo("faulted max-current");
        assertThat(Desk.run(plan(NIMH, "set: {i: -1 A}", "discharge: i"), cell).outcome())
                .isEqualTo("faulted plan-error");
        assertThat(cell.powered()).isEmpty();
    }

    @Test
    void anInterruptedSimulationGoesOnToTheSameEnd() {
        Program program = Desk.compile(plan(NIMH, "{repeat: 3, steps: [method: rapid, discharge: 1C]}"));
        Log whole = simulate(program, 1);
        Log parts = new Log();
        AtomicReference<VirtualRun> first = new AtomicReference<>();
        first.set(new VirtualRun(
                program,
                Desk.cell(program, 1),
                Journal.of(parts, checkpoint -> {
                    parts.checkpoint(checkpoint);
                    first.get().interrupt();
                }),
                Instant.EPOCH));

        assertThat(first.get().run().state()).isEqualTo(RunState.INTERRUPTED);
        VirtualRun second = new VirtualRun(program, Desk.cell(program, 1), parts, Instant.EPOCH);
        second.catchUp(parts.last());
        second.run();

        assertThat(parts.rows()).isEqualTo(whole.rows());
        assertThat(parts.steps()).isEqualTo(whole.steps());
    }
}
