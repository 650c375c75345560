package org.cellbench.tests.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cellbench.tests.plans.Desk.LIION;
import static org.cellbench.tests.plans.Desk.NIMH;
import static org.cellbench.tests.plans.Desk.plan;
import static org.cellbench.tests.plans.Desk.simulate;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Event;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.Totals;
import org.cellbench.engine.program.Program;
import org.cellbench.instrument.simulation.VirtualChannel;
import org.junit.jupiter.api.Test;

/** What each kind of step does to a cell, and what is kept of it. */
class StepsTest {
    @Test
    void powerAndResistanceAreKeptAsTheVoltageMoves() {
        Log log = simulate(plan(
                LIION,
                "{discharge: 8 W, for: 20 min}",
                "{discharge: 2 ohm, for: 20 min}",
                "{charge: 6 W, for: 20 min}"));

        assertThat(log.step(0).totals().dischargeWh()).isCloseTo(8 / 3.0, withinPercentage(0.1));
        assertThat(log.samples(1))
                .allSatisfy(sample -> assertThat(sample.volts() / sample.amps()).isCloseTo(-2, within(0.01)));
        assertThat(log.step(2).totals().chargeWh()).isCloseTo(2, withinPercentage(0.2));
    }

    @Test
    void aLoadWithoutAPowerModeIsGivenTheCurrentForIt() {
        Script cell = Script.volts(t -> 4 - t / 1000);

        Desk.run(plan(LIION, "{discharge: 6 W, for: 1000 s}"), cell);

        assertThat(cell.amps())
                .startsWith(1.5)
                .last()
                .satisfies(amps -> assertThat(amps).isCloseTo(2, within(0.005)));
    }

    @Test
    void aHoldWorksFromEitherSide() {
        Log log = simulate(plan(
                LIION,
                "charge: 1C",
                "{hold: 4.2 V, until: current <= C/20}",
                "{hold: 3.9 V, limit: 1C, until: current <= C/20}"));

        assertThat(log.ends()).containsExactly("charge voltage-limit", "hold condition", "hold condition");
        assertThat(log.step(1).endAmps()).isCloseTo(0.145, within(0.002));
        assertThat(log.step(2).endAmps()).isCloseTo(-0.145, within(0.005));
        assertThat(log.step(2).endVolts()).isCloseTo(3.9, within(0.002));
        assertThat(log.samples(2))
                .allSatisfy(sample -> assertThat(sample.amps()).isGreaterThan(-2.91));
    }

    @Test
    void aChargeToTheSupplysOwnLimitEndsAlthoughTheReadingStaysBelowIt() {
        Log log = Desk.run(
                plan(LIION, "{charge: 1C, until: voltage >= 4.2 V}"),
                Script.volts(t -> Math.min(4.19, 4 + t / 1000)).share(t -> Math.min(1, 1.2 - t / 1000)));

        assertThat(log.story()).containsExactly("charge condition 251");
    }

    @Test
    void aTimedDischargeStillStopsAtTheEndVoltage() {
        assertThat(simulate(plan(NIMH, "{discharge: 1C, for: 5 h}")).ends()).containsExactly("discharge end-voltage");
    }

    @Test
    void aPulseMeasuresResistanceFromTheSampleBeforeIt() {
        AtomicReference<Script> self = new AtomicReference<>();
        self.set(Script.volts(t -> 3.8
                - (self.get().isOff()
                        ? 0
                        : 0.04
                                * self.get()
                                        .powered()
                                        .get(self.get().powered().size() - 1)
                                        .amps())));

        Log log = Desk.run(
                plan(LIION, "{pulse: 0.2C, for: 10 s}", "{pulse: -1C, for: 1 s}", "require: resistance < 41 mohm"),
                self.get());

        assertThat(log.steps()).allSatisfy(step -> assertThat(step.ohms()).isCloseTo(0.04, within(1e-9)));
        assertThat(log.samples(1)).hasSizeGreaterThanOrEqualTo(20);
        assertThat(log.outcome()).isEqualTo("finished passed");
    }

    @Test
    void aProfileChangesOnTimeWhateverTheSamplePeriod() {
        Program program = Desk.compile(
                "sample: 7 s\n" + plan(LIION, "{profile: drive.csv, loop: true, until: time >= 120 s}"),
                "drive.csv",
                "Drive cycle\nTime (min);Current (mA)\n0;-1800\n0,5;0\n0,75;720\n1;0\n");

        Totals totals = simulate(program, 0, "soc=50 %").step(0).totals();

        assertThat(totals.dischargeAh()).isCloseTo(0.030, withinPercentage(0.1));
        assertThat(totals.chargeAh()).isCloseTo(0.006, withinPercentage(0.1));
    }

    @Test
    void aChamberStepSoaksFromWhenTheTemperatureIsReached() {
        Log log = simulate(plan(LIION, "{chamber: 45 degC, soak: 2 h}", "prompt: Look at the cell", "rest: 1 s"));

        assertThat(log.ends())
                .containsExactly(
                        "queue condition",
                        "approach temperature-window",
                        "soak timer",
                        "prompt operator",
                        "rest timer");
        assertThat(log.step(2).seconds()).isEqualTo(7200);
        assertThat(log.step(4).startCelsius()).isCloseTo(45, within(0.5));
        assertThat(log.events()).extracting(Event::kind).contains("chamber", "prompt");
    }

    @Test
    void thinningKeepsBothEndsOfAStepAndChangesNoTotal() {
        String steps = plan(NIMH, "{discharge: 1C, for: 95.5 s}", "discharge: 1C");
        Log all = simulate(steps);
        Log thin = simulate("record: {every: 30 s}\n" + steps);
        List<Sample> byVoltage = simulate("record: {voltage: 20 mV}\n" + steps).samples(1);

        assertThat(all.samples(0)).hasSize(97);
        assertThat(thin.samples(0)).extracting(Sample::seconds).containsExactly(0.0, 30.0, 60.0, 90.0, 95.5);
        assertThat(thin.steps()).isEqualTo(all.steps());
        assertThat(byVoltage.get(0).volts() - byVoltage.get(1).volts()).isCloseTo(0.02, within(0.001));
    }

    @Test
    void countedChargeIsTheCellsOwn() {
        Program program = Desk.compile(plan(LIION, "{repeat: 2, steps: [method: cc-cv, discharge: 7 W]}"));
        VirtualChannel cell = Desk.cell(program, 3);

        List<Row> rows = Desk.run(program, cell).rows();

        Totals counted = rows.get(rows.size() - 1).totals();
        assertThat(counted.chargeAh()).isCloseTo(cell.ledger().chargeAh(), withinPercentage(0.02));
        assertThat(counted.dischargeWh()).isCloseTo(cell.ledger().dischargeWh(), withinPercentage(0.02));
    }
}
