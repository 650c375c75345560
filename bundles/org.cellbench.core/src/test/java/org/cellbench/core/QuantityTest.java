package org.cellbench.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    private static final Cell PACK = Cell.of("nimh", 2, 4);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5C          | 1      | a current
            C/20          | 0.1    | a current
            2C/5          | 0.8    | a current
            0.2 It        | 0.4    | a current
            250 mA        | 0.25   | a current
            250MA         | 0.25   | a current
            0,25 A        | 0.25   | a current
            400 µA        | 0.0004 | a current
            4200 mV       | 4.2    | a voltage
            5 mV/cell     | 0.02   | a voltage
            1.0 V per cell| 4      | a voltage
            2 h 20 min    | 8400   | a duration
            28 days       | 2419200| a duration
            10 ms         | 0.01   | a duration
            45 °C         | 45     | a temperature
            −20 degC      | -20    | a temperature
            6 K/min       | 0.1    | a rate of warming
            500 mΩ        | 0.5    | a resistance
            2000 mAh      | 7200   | a capacity
            -3 mV/degC/cell | -0.012 | a voltage per degree
            """)
    void readsWhatTechniciansWrite(String text, double value, String noun) {
        Quantity quantity = Quantity.parse(text);

        assertThat(quantity.of(PACK)).isCloseTo(value, within(1e-12));
        assertThat(quantity.dimension().noun()).isEqualTo(noun);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,000 mAh | thousands or decimals
            300 K     | temperature or a difference
            1 C/min   | degC/min
            5 mni     | Did you mean `min`?
            1 Mohm    | milliohm or megohm
            C/0       | too large
            1e999 V   | too large
            1 A/cell  | does not go with
            soon      | not a quantity
            """)
    void refusesWhatIsAmbiguousOrWrong(String text, String message) {
        assertThatThrownBy(() -> Quantity.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void writesValuesInTheUnitsOfTheLab() {
        assertThat(Dimension.CURRENT.format(0.0495)).isEqualTo("49.5 mA");
        assertThat(Dimension.CHARGE.format(7200)).isEqualTo("2 Ah");
        assertThat(Dimension.WARMING.format(1.0 / 60)).isEqualTo("1 degC/min");
        assertThat(Dimension.TIME.format(11_400)).isEqualTo("3 h 10 min");
    }
}
