package org.cellbench.tests.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.plans.Desk.LEAD;
import static org.cellbench.tests.plans.Desk.plan;

import org.cellbench.tests.plans.Desk;
import org.cellbench.tests.plans.Log;
import org.cellbench.tests.plans.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a 12 V, 7 Ah battery. */
class LeadAcidTest {
    @ParameterizedTest
    @CsvSource({"25, 14.7, 13.65", "5, 15.18, 14.13", "35, 14.46, 13.41"})
    void theHeldAndTheFloatVoltageFollowTheTemperature(double celsius, double held, double floating) {
        Script battery = Script.volts(13).celsius(t -> celsius);

        Desk.run(plan(LEAD, "{method: cc-cv, total-timer: 1 min, float-time: 1 min}"), battery);

        assertThat(battery.amps()).containsExactly(2.1, 2.1);
        assertThat(battery.powered())
                .extracting(each -> Math.round(each.limitVolts() * 100) / 100.0)
                .containsExactly(held, floating);
    }

    @Test
    void bothMethodsFillABatteryThatThenDischargesToItsEndVoltage() {
        Log held = Desk.simulate("sample: 10 s\n" + plan(LEAD, "method: cc-cv", "discharge: 0.05C"));
        Log ramped = Desk.simulate(
                "sample: 10 s\n" + plan(LEAD, "{method: v-taper, trickle-time: 1 h}", "discharge: 0.05C"));

        assertThat(held.ends())
                .containsExactly(
                        "constant-current voltage-limit", "constant-voltage taper-current", "discharge end-voltage");
        assertThat(held.step(2).endVolts()).isCloseTo(10.5, within(0.01));
        assertThat(held.step(2).totals().dischargeAh()).isGreaterThan(6.3);
        assertThat(ramped.ends())
                .containsExactly("rapid voltage-limit", "taper timer", "trickle timer", "discharge end-voltage");
        assertThat(ramped.step(1).seconds()).isEqualTo(7200);
        assertThat(ramped.step(3).totals().dischargeAh()).isGreaterThan(6.3);
    }
}
