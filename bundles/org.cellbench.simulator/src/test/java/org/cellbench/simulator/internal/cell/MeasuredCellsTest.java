package org.cellbench.simulator.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cellbench.core.Cell;
import org.cellbench.core.Setpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives the models with the currents of public measurements, and compares the voltages at equal times. */
class MeasuredCellsTest {
    private static final Cell PANASONIC = Cell.of("liion", 2.9, 1);
    private static final String FILES = "liion/panasonic_18650pf_25C_";

    private record Row(double seconds, double volts, double amps, double netAh) {}

    @Test
    void theNominalLithiumCellFollowsThe1cDischarge() throws IOException {
        assertThat(error1c(lithium(0, "100 %"))).isLessThan(0.008);
    }

    @Test
    void everyCellOfALotFollowsThe1cDischargeHoweverItWasFilled() throws IOException {
        double worst = 0;
        for (int index = 0; index < 100; index++) {
            Battery charged = lithium(index, "0 %");
            Setpoint supply = Setpoint.charge(0.7 * 2.9, 4.2);
            while (charged.amps(supply) > 0.07 * 2.9) {
                charged.advance(1, supply);
            }
            charged.advance(1800, Setpoint.OFF);
            worst = Math.max(worst, Math.max(error1c(charged), error1c(lithium(index, "100 %"))));
        }

        assertThat(worst).isLessThan(0.03);
    }

    @Test
    void theLithiumCellFollowsTheSlowDischargeDownToItsKnee() throws IOException {
        List<Row> rows = read(FILES + "c20_discharge_charge");

        assertThat(error(lithium(0, "100 %"), rows, row -> row.amps < 0 && row.volts > 3.2, 0))
                .isLessThan(0.02);
    }

    @Test
    void theLithiumCellFollowsTheChargeThatCameAfterThe1cDischarge() throws IOException {
        Battery battery = lithium(0, "100 %");
        error1c(battery);
        List<Row> rows = read(FILES + "cccv_charge");
        Setpoint supply = Setpoint.charge(2.9, 4.2);
        var volts = DoubleStream.builder();
        var amps = DoubleStream.builder();
        for (int i = 1; i < rows.size(); i++) {
            Row row = rows.get(i);
            battery.advance(row.seconds - rows.get(i - 1).seconds, row.amps > 0 ? supply : Setpoint.OFF);
            if (row.amps > 0) {
                volts.add(battery.volts(supply) - row.volts);
                amps.add(battery.amps(supply) - row.amps);
            }
        }

        assertThat(rms(volts.build())).isLessThan(0.025);
        assertThat(rms(amps.build())).isLessThan(0.08);
    }

    @Test
    void theLithiumCellFollowsThe1cPulses() throws IOException {
        List<Row> rows = read(FILES + "hppc");
        var rested = DoubleStream.builder();
        var sag = DoubleStream.builder();
        Row rest = rows.get(0);
        for (int i = 1; i < rows.size(); i++) {
            Row before = rows.get(i - 1);
            boolean pulseEnded = rows.get(i).amps == 0 && Math.abs(before.amps + 2.9) < 0.1;
            if (pulseEnded && rest.netAh > -2.4) {
                Battery battery = lithium(0, "100 %");
                battery.advance(-rest.netAh / 2.9 * 3600, -2.9);
                battery.advance(3600, 0.0);
                double open = battery.volts(0.0);
                battery.advance(before.seconds - rest.seconds, before.amps);
                rested.add(open - rest.volts);
                sag.add(open - battery.volts(before.amps) - (rest.volts - before.volts));
            }
            rest = rows.get(i).amps == 0 ? rows.get(i) : rest;
        }

        assertThat(rms(rested.build())).isLessThan(0.03);
        assertThat(rms(sag.build())).isLessThan(0.02);
    }

    /** The logs state no capacity, and the chargers measure through their contacts: both were fitted. */
    @ParameterizedTest
    @CsvSource({
        "nicd, 4, 1.008, 0.134, 22 degC, nicd_4s_akkumatik, 0.9, 0.015",
        "nimh, 1, 1.728, 0.010, 27 degC, nimh_1s_mc3000_fujitsu_aa, 0.45, 0.010"
    })
    void aNickelCellFollowsAChargeAndTheDischargeAfterIt(
            String chemistry,
            int series,
            double capacityAh,
            double contactOhms,
            String ambient,
            String name,
            double onAmps,
            double most)
            throws IOException {
        Battery battery = Batteries.create(
                Cell.of(chemistry, capacityAh, series), Map.of("soc", "0 %", "ambient", ambient), 1, 0);
        Predicate<Row> loaded = row -> Math.abs(row.amps) > onAmps && row.seconds > 60 && row.volts > 0.95 * series;

        double charge = error(battery, read("nickel/" + name + "_charge"), loaded, series * contactOhms);
        battery.advance(60, 0.0);
        double discharge = error(battery, read("nickel/" + name + "_discharge"), loaded, series * contactOhms);

        assertThat(List.of(charge / series, discharge / series))
                .allSatisfy(error -> assertThat(error).isLessThan(most));
    }

    private static Battery lithium(int index, String soc) {
        return Batteries.create(PANASONIC, Map.of("soc", soc), 1, index);
    }

    private static double error1c(Battery battery) throws IOException {
        return error(battery, read(FILES + "1C_discharge"), row -> row.amps < 0, 0);
    }

    private static double error(Battery battery, List<Row> rows, Predicate<Row> compared, double contactOhms) {
        var errors = DoubleStream.builder();
        Row before = rows.get(0);
        for (Row row : rows) {
            battery.advance(row.seconds - before.seconds, before.amps);
            if (compared.test(row)) {
                errors.add(battery.volts(row.amps) + row.amps * contactOhms - row.volts);
            }
            before = row;
        }
        return rms(errors.build());
    }

    private static double rms(DoubleStream errors) {
        return Math.sqrt(errors.map(error -> error * error).average().orElseThrow());
    }

    private static List<Row> read(String name) throws IOException {
        Path file = Path.of(System.getProperty("cellbench.measurements", ""), name + ".bdf.csv");
        assumeTrue(Files.exists(file), "The public measurements are not at " + file);
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .map(line -> Stream.of(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .map(values -> new Row(values[0], values[1], values[2], values.length > 4 ? values[4] : 0))
                    .toList();
        }
    }
}
