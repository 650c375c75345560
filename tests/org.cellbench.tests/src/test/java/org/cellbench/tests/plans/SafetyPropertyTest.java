package org.cellbench.tests.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cellbench.chemistry.Limits;
import org.cellbench.core.Cell;
import org.cellbench.core.Numbers;
import org.cellbench.core.Sample;
import org.cellbench.core.Setpoint;
import org.cellbench.core.run.RunState;
import org.cellbench.core.run.Totals;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.simulation.VirtualChannel;
import org.cellbench.plan.CompiledPlan;

/** Whatever a plan that passes the check does, and whatever is wrong with its cell, the guard answers within one sample period. */
class SafetyPropertyTest {
    record Trial(String plan, int period, List<String> conditions, int index) {}

    @Provide
    Arbitrary<Trial> trials() {
        return Arbitraries.of(
                        List.of(
                                "nicd",
                                "1.2",
                                "minus-delta-v",
                                "dt-dt",
                                "timer",
                                "cc-cv, override: true, total-timer: 6 h",
                                "v-taper, override: true, total-timer: 2 h"),
                        List.of(
                                "nimh",
                                "1.2",
                                "rapid",
                                "rapid, dt-dt: 9 degC/min, temperature-cutoff: 57 degC",
                                "standard"),
                        List.of("liion", "3.6", "cc-cv", "cc-cv, current: 3C"),
                        List.of("leadacid", "2", "cc-cv", "v-taper"))
                .flatMap(chemistry -> Combinators.combine(
                                steps(Double.parseDouble(chemistry.get(1)), chemistry.subList(2, chemistry.size()))
                                        .list()
                                        .ofMinSize(1)
                                        .ofMaxSize(3),
                                Arbitraries.of(1, 1, 3, 8),
                                Arbitraries.of(2, 5, 10, 30),
                                conditions(),
                                Arbitraries.integers().between(0, 9),
                                Arbitraries.of(
                                        "", "max-temperature: 40 degC", "max-current: 2C", "min-temperature: 5 degC"))
                        .as((steps, series, period, conditions, index, limits) -> new Trial(
                                "sample: " + period + " s\nlimits: {max-time: 8 h, " + limits + "}\n"
                                        + Desk.plan(
                                                "{chemistry: " + chemistry.get(0) + ", capacity: 2 Ah, series: "
                                                        + series + "}",
                                                "{repeat: 2, steps: [" + String.join(", ", steps) + "]}"),
                                period,
                                conditions,
                                index)));
    }

    private static Arbitrary<String> steps(double nominal, List<String> methods) {
        Arbitrary<String> rate = Arbitraries.of("0.1C", "0.5C", "1C", "3C", "8C", "5 W");
        Arbitrary<String> volts =
                Arbitraries.doubles().between(0.5, 1.5).map(share -> Numbers.fixed(share * nominal, 2) + " V/cell");
        Arbitrary<String> end = Arbitraries.oneOf(
                Arbitraries.of(
                        "for: 10 min",
                        "for: 3 h",
                        "until: temperature >= 80 degC",
                        "until: charge >= 140 %",
                        "until: minus-delta-v >= 90 mV/cell",
                        "until: current <= C/50"),
                volts.map(v -> "until: voltage >= " + v),
                volts.map(v -> "until: voltage <= " + v));
        return Arbitraries.oneOf(
                Arbitraries.of(methods).map(method -> "{method: " + method + "}"),
                Combinators.combine(Arbitraries.of("charge", "discharge"), rate, end)
                        .as((kind, level, until) -> "{" + kind + ": " + level + ", " + until + "}"),
                volts.map(v -> "{hold: " + v + ", limit: 2C, for: 4 h, override: true}"),
                Arbitraries.of(
                        "{discharge: 0.1 ohm}",
                        "{pulse: 20C, for: 30 s}",
                        "{pulse: 10C, for: 30 s, direction: charge}",
                        "{rest: 20 min}",
                        "{profile: [[0 s, -6C], [60 s, 5C], [130 s, 0]], loop: true, until: time >= 2 h}",
                        "{chamber: 55 degC}"));
    }

    private static Arbitrary<List<String>> conditions() {
        return Combinators.combine(
                        Arbitraries.of("0", "50", "100"),
                        Arbitraries.of("-15", "20", "20", "44"),
                        Arbitraries.of(
                                "wear=0 %",
                                "wear=50 %", "imbalance=20 %", "fault=shorted", "fault=dried-out", "fault=missing"))
                .as((soc, ambient, flaw) -> flaw.startsWith("fault")
                        ? List.of("soc=" + soc + " %", "ambient=" + ambient + " degC", flaw, "fault-at=25 min")
                        : List.of("soc=" + soc + " %", "ambient=" + ambient + " degC", flaw));
    }

    @Property(
            tries = 1500,
            seed = "3",
            maxDiscardRatio = 10,
            edgeCases = EdgeCasesMode.NONE,
            shrinking = ShrinkingMode.OFF)
    void noCellIsHeldPastItsLimitsForLongerThanOneSample(@ForAll("trials") Trial trial) {
        Optional<CompiledPlan> compiled = Desk.check(trial.plan).compiled();
        Assume.that(compiled.isPresent()
                && (compiled.get().program().cell().series() > 1 || !trial.conditions.contains("imbalance=20 %")));
        Program program = compiled.get().program();
        Witness witness = new Witness(
                Desk.cell(program, trial.index, trial.conditions.toArray(String[]::new)),
                program.activities().get(0).bounds().limits(),
                program.cell());

        Log log = Desk.run(program, witness);

        assertThat(log.last().state()).isIn(RunState.FINISHED, RunState.FAULTED);
        assertThat(witness.setpoint.isOff()).isTrue();
        assertThat(witness.longestMicros).isLessThanOrEqualTo(Sample.toMicros(trial.period));
    }

    /** Looks at the cell four times between the engine's samples, and times how long it is driven while out of bounds. */
    private static final class Witness implements VirtualChannel {
        private final VirtualChannel cell;
        private final Limits limits;
        private final int series;
        private Setpoint setpoint = Setpoint.OFF;
        private long nowMicros;
        private int sameMoment;
        private long outMicros;
        private long longestMicros;

        Witness(VirtualChannel cell, Limits limits, Cell battery) {
            this.cell = cell;
            this.limits = limits;
            this.series = battery.series();
        }

        @Override
        public Sample read(long micros) {
            long from = nowMicros;
            sameMoment = micros == from ? sameMoment + 1 : 0;
            assertThat(sameMoment).as("readings without time passing").isLessThan(100);
            for (int quarter = 1; quarter <= 4 && micros > from && !setpoint.isOff(); quarter++) {
                long at = from + (micros - from) * quarter / 4;
                outMicros = isOut(cell.read(at)) ? outMicros + at - nowMicros : 0;
                longestMicros = Math.max(longestMicros, outMicros);
                nowMicros = at;
            }
            nowMicros = micros;
            return cell.read(micros);
        }

        /** The margins are a few times the sensors' noise, within which two readings may disagree about a limit. */
        private boolean isOut(Sample sample) {
            List<Double> cells = sample.cellVolts();
            double hottest = setpoint.charges()
                    ? limits.chargeCelsius().most()
                    : limits.celsius().most();
            double coldest = setpoint.charges()
                    ? limits.chargeCelsius().least()
                    : limits.celsius().least();
            boolean high = sample.volts() > limits.volts().most() + 0.002 * series
                    || cells.stream().anyMatch(v -> v > limits.cellVolts().most() + 0.002);
            boolean low = sample.volts() < limits.volts().least() * 0.97 - 0.002 * series
                    || cells.stream().anyMatch(v -> v < limits.cellVolts().least() - 0.002);
            return high
                    || (low && setpoint.discharges())
                    || sample.celsius() > hottest + 0.2
                    || sample.celsius() < coldest - 0.2
                    || Math.abs(sample.amps()) > 1.03 * limits.maxAmps();
        }

        @Override
        public void apply(Setpoint next) {
            outMicros = next.mode() == setpoint.mode() ? outMicros : 0;
            setpoint = next;
            cell.apply(next);
        }

        @Override
        public void setChamber(double celsius) {
            cell.setChamber(celsius);
        }

        @Override
        public Totals ledger() {
            return cell.ledger();
        }
    }
}
