package org.cellbench.tests.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.tests.plans.Desk.NICD;
import static org.cellbench.tests.plans.Desk.NIMH;
import static org.cellbench.tests.plans.Desk.plan;
import static org.cellbench.tests.plans.Desk.simulate;

import java.io.IOException;
import java.util.List;
import org.cellbench.core.Sample;
import org.cellbench.engine.program.Program;
import org.cellbench.tests.Product;
import org.cellbench.tests.plans.Desk;
import org.cellbench.tests.plans.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods and the simulated cells together behave as the handbook says. The Ni-Cd cell holds 1 Ah. */
class HandbookTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minus-delta-v                       | minus-delta-v | 1.10 | 1.20
            dt-dt                               | dt-dt         | 1.00 | 1.10
            voltage-controlled, override: true  | voltage-limit | 0.65 | 0.76
            """)
    void eachRapidMethodEndsWhereItShould(String method, String reason, double least, double most) {
        Program program = Desk.compile(plan(NICD, "{method: " + method + "}"));
        for (int cell = 0; cell < 24; cell++) {
            Log log = simulate(program, cell);

            assertThat(log.ends()).containsExactly("rapid " + reason);
            assertThat(log.step(0).totals().chargeAh()).isBetween(least, most);
        }
    }

    @Test
    void aStoredCellShowsAFalsePeakThatTheDelayRidesOut() {
        Log hasty = simulate(plan(NICD, "{method: minus-delta-v, initial-delay: 0 min}"), "stored=365 d");
        Log patient = simulate(plan(NICD, "method: minus-delta-v"), "stored=365 d");

        assertThat(hasty.ends()).endsWith("rapid minus-delta-v");
        assertThat(hasty.last().micros() / 60e6).isLessThan(6);
        assertThat(patient.last().micros() / 60e6).isGreaterThan(45);
    }

    @Test
    void theDropIsMissedAtALowRate() {
        assertThat(simulate(plan(NICD, "{method: minus-delta-v, current: 0.1C}"))
                        .ends())
                .containsExactly("rapid total-timer");
    }

    @Test
    void aHeldVoltageRunsAwayUntilTheGuardStopsIt() {
        Log log = simulate(plan(NICD, "{method: cc-cv, override: true, total-timer: 12 h}"));

        List<Sample> held = log.samples(1);
        assertThat(log.outcome()).isEqualTo("faulted max-temperature");
        assertThat(held.get(held.size() - 1).amps())
                .isGreaterThan(
                        1.5 * held.stream().mapToDouble(Sample::amps).min().orElseThrow());
    }

    @Test
    void withoutDtDtAModernCellEndsOnItsPlateauSinceTheDropIsTooSmall() {
        String rapid = "{method: rapid, current: 0.5C, dt-dt: 9 degC/min%s}";

        assertThat(simulate(plan(NIMH, rapid.formatted("")), "variant=modern").ends())
                .doesNotContain("rapid minus-delta-v");
        Log log = simulate(plan(NIMH, rapid.formatted(", plateau: 10 min")), "variant=modern");
        assertThat(log.ends()).containsExactly("rapid plateau");
        assertThat(log.step(0).totals().chargeAh() / 2).isBetween(1.05, 1.3);
    }

    @Test
    void theSimulatedLithiumDischargeFollowsTheMeasuredOne() throws IOException {
        List<double[]> measured =
                RealTracesTest.rows(Product.measurements("liion/panasonic_18650pf_25C_1C_discharge.bdf.csv"));

        List<Sample> simulated = simulate(plan(Desk.LIION, "{discharge: 1C, until: voltage <= 2.5 V}"))
                .samples(0);

        double meanSquare = measured.stream()
                .filter(row -> row[2] < -1)
                .mapToDouble(row -> Math.pow(
                        row[1]
                                - simulated
                                        .get((int) Math.min(Math.round(row[0]), simulated.size() - 1))
                                        .volts(),
                        2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isLessThan(0.030);
    }
}
