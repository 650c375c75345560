package org.cellbench.tests.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellbench.tests.plans.Desk.NIMH;
import static org.cellbench.tests.plans.Desk.check;
import static org.cellbench.tests.plans.Desk.plan;
import static org.cellbench.tests.plans.Desk.problems;
import static org.cellbench.tests.plans.Desk.run;

import java.util.List;
import org.cellbench.tests.plans.Log;
import org.cellbench.tests.plans.Script;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The charging note's figures, each on a scripted 2 Ah cell. */
class NimhTest {
    private static String rapid(String arguments) {
        return plan(NIMH, "{method: rapid, " + arguments + "}");
    }

    @Test
    void restoresAFlatCellToPointEightVoltsWithinAnHourOrCallsItFaulty() {
        Script cell = Script.volts(t -> Math.min(1.4, 0.7005 + t / 1000));

        assertThat(run(rapid(""), cell).story()).containsExactly("restoration voltage-limit 100", "rapid timer 5400");
        assertThat(cell.amps()).containsExactly(0.4, 2.0);
        Log faulty = run(rapid(""), Script.volts(0.79));
        assertThat(faulty.story()).containsExactly("restoration transfer-timer 3600");
        assertThat(faulty.outcome()).isEqualTo("faulted transfer-timer");
    }

    @Test
    void endsFiveMillivoltsDownButNotInTheFirstFiveMinutes() {
        assertThat(run(rapid(""), Script.volts(t -> t < 1000 ? 1.5 : 1.4951)).ends())
                .containsExactly("rapid timer");
        assertThat(run(rapid(""), Script.volts(t -> t < 1000 ? 1.5 : 1.4949)).ends())
                .containsExactly("rapid minus-delta-v");
        assertThat(run(rapid(""), Script.volts(t -> t < 295 ? 1.5 : 1.49)).ends())
                .containsExactly("rapid timer");
        assertThat(run(rapid(""), Script.volts(t -> t < 330 ? 1.5 : 1.49)).ends())
                .containsExactly("rapid minus-delta-v");
    }

    @Test
    void dtDtIsOneDegreeAMinuteAndIsOnFromTheStart() {
        Log warming = run(rapid(""), Script.volts(1.4).celsius(t -> 20 + 1.03 * t / 60));

        assertThat(warming.ends()).containsExactly("rapid dt-dt");
        assertThat(warming.step(0).seconds()).isLessThan(120);
        assertThat(run(rapid(""), Script.volts(1.4).celsius(t -> 20 + 0.97 * Math.min(t, 900) / 60))
                        .ends())
                .containsExactly("rapid timer");
    }

    @Test
    void theVoltageLimitIsOnePointSixAndTheTimerScalesWithTheRate() {
        assertThat(run(rapid(""), Script.volts(t -> 1.40005 + t / 10_000)).story())
                .containsExactly("rapid voltage-limit 2000");
        assertThat(run(rapid("current: 0.5C"), Script.volts(1.4)).story()).containsExactly("rapid timer 10800");
    }

    @ParameterizedTest
    @CsvSource({"D, 48", "F, 48", "M, 48", "2/3M, 48", "AA, 50", "C, 50"})
    void largeCellsAreCutOffCooler(String size, double celsius) {
        Log log = run(
                plan("{chemistry: nimh, capacity: 2 Ah, size: " + size + "}", "method: rapid"),
                Script.volts(1.4).celsius(t -> 30 + t / 200));

        assertThat(log.ends()).containsExactly("rapid temperature-cutoff");
        assertThat(log.step(0).maxCelsius()).isCloseTo(celsius, within(0.006));
    }

    @Test
    void theTrickleIsAThirtiethAndEndsWithTheFifteenHours() {
        Script cell = Script.volts(1.4);

        assertThat(run("sample: 10 s\n" + rapid("trickle-time: 15 h"), cell).story())
                .containsExactly("rapid timer 5400", "trickle total-timer 48600");
        assertThat(cell.amps()).containsExactly(2.0, 0.06667);
    }

    @ParameterizedTest
    @CsvSource({"-0.1, true", "0, false", "40, false", "40.1, true"})
    void outsideZeroToFortyItTricklesUntilItIsInside(double celsius, boolean waits) {
        Log log = run(
                rapid(""), Script.volts(1.4).celsius(t -> celsius + Math.signum(20 - celsius) * Math.min(5, t / 1000)));

        assertThat(log.ends())
                .isEqualTo(waits ? List.of("pre-trickle temperature-window", "rapid timer") : List.of("rapid timer"));
    }

    @Test
    void aPlateauEndsAChargeOnlyNearFull() {
        assertThat(run(rapid("plateau: 10 min"), Script.volts(t -> Math.min(1.5, 1.4 + t / 10_000)))
                        .step(0)
                        .seconds())
                .isBetween(1590.0, 1650.0);
        assertThat(run(rapid("plateau: 10 min"), Script.volts(1.4)).ends()).containsExactly("rapid timer");
    }

    @Test
    void standardIsATenthForSixteenHours() {
        Script cell = Script.volts(1.4);

        assertThat(run("sample: 1 min\n" + plan(NIMH, "method: standard"), cell).story())
                .containsExactly("charge timer 57600");
        assertThat(cell.amps()).containsExactly(0.2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            current: 0.5C               | current: 0.49C               | 0.5C to 1C
            current: 1C                 | current: 1.01C               | 0.5C to 1C
            minus-delta-v: 10 mV/cell   | minus-delta-v: 11 mV/cell    | 5 mV/cell to 10 mV/cell
            initial-delay: 10 min       | initial-delay: 4 min         | 5 min to 10 min
            dt-dt: 0.8 degC/min         | dt-dt: 1.1 degC/min          | 0.8 degC/min to 1 degC/min
            restoration-current: 0.3C   | restoration-current: 0.31C   | 0.2C to 0.3C
            trickle-current: C/30       | trickle-current: C/19        | 0.033C to C/20
            total-timer: 15 h           | total-timer: 16 h            | 15 h or less
            """)
    void aValueOutsideTheNotesRangeIsAWarningThatQuotesIt(String inside, String outside, String range) {
        assertThat(problems(check(rapid(inside)))).isEmpty();
        assertThat(problems(check(rapid(outside))))
                .allMatch(problem -> problem.startsWith("warning 3: "))
                .anyMatch(problem -> problem.contains(range));
    }
}
