package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The checks of the Battery Data Format's reference validator, and its rule for the step count. */
final class BdfRules {
    private BdfRules() {}

    static void check(String csv) {
        List<String[]> rows = csv.lines().map(line -> line.split(",", -1)).toList();
        List<String> header = List.of(rows.get(0));
        assertThat(header).startsWith("Test Time / s", "Voltage / V", "Current / A");
        assertThat(rows).allMatch(row -> row.length == header.size());
        Function<String, double[]> column = label -> rows.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row[header.indexOf(label)]))
                .toArray();
        header.stream()
                .filter(label -> label.matches("Test Time.*|.*Count.*|(Dis)?[cC]harging.*"))
                .forEach(label -> assertThat(column.apply(label)).as(label).isSorted());
        assertThat(DoubleStream.of(column.apply("Cycle Count / 1"))).allMatch(cycle -> cycle >= 0 && cycle % 1 == 0);
        double[] steps =
                DoubleStream.of(column.apply("Step Count / 1")).distinct().toArray();
        assertThat(steps[steps.length - 1] - steps[0] + 1).isEqualTo(steps.length);
        if (header.contains("Unix Time / s")) {
            double[] unix = column.apply("Unix Time / s");
            double[] time = column.apply("Test Time / s");
            assertThat(unix[unix.length - 1] - unix[0]).isCloseTo(time[time.length - 1] - time[0], withinPercentage(5));
        }
    }
}
