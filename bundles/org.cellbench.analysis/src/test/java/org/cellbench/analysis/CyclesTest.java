package org.cellbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cellbench.core.Cell;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Criterion;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.RunHeader;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.StepLabel;
import org.cellbench.core.run.StepSummary;
import org.cellbench.core.run.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclesTest {
    private final List<StepSummary> steps = new ArrayList<>();

    /** A step at constant current whose voltage runs straight, and whose cell warms from 25 to 28 degC. */
    private void step(int cycle, String kind, double seconds, double amps, double fromVolts, double toVolts) {
        long start = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).endMicros();
        double ah = Math.abs(amps) * seconds / 3600;
        double wh = ah * (fromVolts + toVolts) / 2;
        steps.add(new StepSummary(
                steps.size() + 1,
                new StepLabel(cycle, 1, kind, kind, kind.equals("check")),
                start,
                start + Sample.toMicros(seconds),
                amps > 0 ? new Totals(ah, 0, wh, 0) : new Totals(0, ah, 0, wh),
                fromVolts,
                toVolts,
                amps,
                25,
                28,
                Double.NaN,
                kind + "-end"));
    }

    private record Run(RunHeader header, RunState state, List<StepSummary> steps) implements Recording {
        @Override
        public String name() {
            return "run 1";
        }

        @Override
        public long samples() {
            return 0;
        }

        @Override
        public List<Event> events() {
            return List.of();
        }

        @Override
        public List<Criterion> criteria() {
            return List.of();
        }

        @Override
        public void rows(Consumer<Row> consumer) {
            throw new AssertionError("Cycles must come from the steps alone");
        }

        @Override
        public void close() {}
    }

    private List<Cycle> cycles(RunState state, Map<String, String> facts) {
        RunHeader header = new RunHeader(
                "A1", "p", Cell.of("x", 2, 1), Instant.EPOCH, true, "", Map.of(), List.of(), List.of(), facts);
        return Cycles.of(new Run(header, state, steps));
    }

    @Test
    void aCyclesFiguresFollowTheirDefinitions() {
        step(0, "discharge", 600, -1, 3.6, 3);
        step(1, "rapid", 3600, 2, 3.6, 4.2);
        step(1, "trickle", 3600, 0.1, 4, 4);
        step(1, "discharge", 3600, -1.89, 4, 3);

        List<Cycle> cycles = cycles(RunState.FINISHED, Map.of());

        assertThat(cycles.get(0).coulombicEfficiency()).isNaN();
        Cycle cycle = cycles.get(1);
        assertThat(cycle.coulombicEfficiency()).isCloseTo(0.9, within(1e-12));
        assertThat(cycle.energyEfficiency()).isCloseTo(1.89 * 3.5 / 8.2, within(1e-12));
        assertThat(cycle.meanDischargeVolts()).isCloseTo(3.5, within(1e-12));
        assertThat(cycle.endChargeVolts()).isEqualTo(4.2);
        assertThat(cycle.chargeEndReason()).isEqualTo("rapid-end");
        assertThat(cycle.temperatureRise()).isEqualTo(3);
        assertThat(cycle.retentionOfRated()).isCloseTo(0.945, within(1e-12));
        assertThat(cycle.retentionOfFirst()).isEqualTo(1);
        assertThat(cycle.complete()).isTrue();
    }

    @Test
    void noiseDuringARestIsNeitherAChargeNorTheFirstCapacity() {
        step(1, "rest", 3600, -1e-4, 4, 4);
        step(2, "rest", 3600, 1e-4, 4, 4);
        step(2, "discharge", 3600, -2, 4, 3);

        List<Cycle> cycles = cycles(RunState.FINISHED, Map.of());

        assertThat(cycles.get(0).retentionOfRated()).isNaN();
        assertThat(cycles.get(1).coulombicEfficiency()).isNaN();
        assertThat(cycles.get(1).retentionOfFirst()).isEqualTo(1);
    }

    @Test
    void aCheckUpCountsInTheTotalsButNotInTheFade() {
        step(1, "discharge", 3600, -2, 4, 3);
        step(2, "discharge", 3600, -1.5, 4, 3);
        step(2, "check", 36_000, -0.18, 4, 2.5);

        Cycle cycle = cycles(RunState.RUNNING, Map.of()).get(1);

        assertThat(cycle.totals().dischargeAh()).isCloseTo(3.3, within(1e-12));
        assertThat(cycle.checkUp().dischargeAh()).isCloseTo(1.8, within(1e-12));
        assertThat(cycle.retentionOfFirst()).isEqualTo(0.75);
        assertThat(cycle.endDischargeVolts()).isEqualTo(3);
        assertThat(cycle.complete()).isFalse();
    }

    @Test
    void aPulseOutranksTheOnsetOfALongStep() {
        step(1, "rest", 600, 0, 4, 4);
        step(1, "discharge", 600, -2, 3.94, 3.8);
        step(1, "rest", 600, 0, 3.85, 3.9);
        step(1, "discharge", 10, -2, 3.84, 3.8);

        Cycle cycle = cycles(RunState.FINISHED, Map.of()).get(0);

        assertThat(cycle.steps().get(1).resistance().ohms()).isCloseTo(0.03, within(1e-12));
        assertThat(cycle.resistance().method()).isEqualTo(Resistance.Method.PULSE);
        assertThat(cycle.resistance().ohms()).isCloseTo(0.05, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"3.0, true", "3.5, false"})
    void aFilesLastCycleIsCompleteIfItEndsAsTheOneBefore(double endVolts, boolean complete) {
        step(1, "discharge", 3600, -2, 4, 3);
        step(2, "discharge", 3000, -2, 4, endVolts);

        Cycle last = cycles(RunState.FINISHED, Map.of(Recording.SOURCE_FILE, "f", Recording.UNSTATED, "capacity"))
                .get(1);

        assertThat(last.complete()).isEqualTo(complete);
        assertThat(last.retentionOfRated()).isNaN();
    }
}
