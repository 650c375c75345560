package org.cellbench.bench.internal.sensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference values are those of NIST Monograph 175 and of the B-value equation. */
class TemperatureTest {
    @ParameterizedTest
    @CsvSource({
        "K, -200, -5.891",
        "K, -40, -1.527",
        "K, 0, 0",
        "K, 25, 1.000",
        "K, 100, 4.096",
        "K, 400, 16.397",
        "K, 1000, 41.276",
        "J, -200, -7.890",
        "J, -20, -0.995",
        "J, 60, 3.116",
        "J, 700, 39.132",
        "J, 1000, 57.953",
        "T, -200, -5.603",
        "T, -100, -3.379",
        "T, 25, 0.992",
        "T, 200, 9.288",
        "T, 400, 20.872"
    })
    void thermocouplesFollowTheReferenceTables(Thermocouple type, double celsius, double millivolts) {
        assertThat(type.millivolts(celsius)).isCloseTo(millivolts, within(0.001));
        assertThat(type.celsius(millivolts, 0).orElseThrow()).isCloseTo(celsius, within(0.05));
    }

    @Test
    void typeKHasItsExponentialTerm() {
        assertThat(Thermocouple.K.millivolts(42)).isCloseTo(1.6938477, within(1e-7));
    }

    @Test
    void theColdJunctionIsAddedAsAVoltage() {
        assertThat(Thermocouple.K.celsius(1.436, 25).orElseThrow()).isCloseTo(60, within(0.05));
        assertThat(Thermocouple.K.celsius(-2.527, 25).orElseThrow()).isCloseTo(-40, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-20, 100, 1300, Double.NaN})
    void aVoltageThatNoThermocoupleGivesIsNoTemperature(double millivolts) {
        assertThat(Thermocouple.K.celsius(millivolts, 25)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"3435, 248276.5, -40", "3435, 28704.3, 0", "3435, 10000, 25", "3950, 2486.2, 60", "3950, 1086.7, 85"})
    void thermistorsFollowTheirBValue(double beta, double ohms, double celsius) {
        assertThat(Thermistor.ofBeta(10_000, beta).celsius(ohms).orElseThrow()).isCloseTo(celsius, within(0.01));
    }

    @Test
    void steinhartHartHasItsCubicTerm() {
        Thermistor common = new Thermistor(1.129148e-3, 2.34125e-4, 8.76741e-8);
        assertThat(common.celsius(10_000).orElseThrow()).isCloseTo(25, within(0.01));
        assertThat(common.celsius(32_650).orElseThrow()).isCloseTo(0, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, -5, 1e8})
    void anOpenOrShortedThermistorIsNoTemperature(double ohms) {
        assertThat(Thermistor.ofBeta(10_000, 3435).celsius(ohms)).isEmpty();
    }
}
