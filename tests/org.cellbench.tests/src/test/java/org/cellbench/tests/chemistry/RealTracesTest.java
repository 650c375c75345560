package org.cellbench.tests.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cellbench.core.Sample;
import org.cellbench.engine.Replay;
import org.cellbench.tests.Product;
import org.cellbench.tests.plans.Desk;
import org.cellbench.text.Yaml;
import org.cellbench.text.YamlNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The -ΔV end on hobby chargers' logs, against model-computed peaks. */
class RealTracesTest {
    static List<double[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private static YamlNode at(YamlNode node, String key) {
        return ((YamlNode.Mapping) node)
                .entries().stream()
                        .filter(entry -> entry.key().equals(key))
                        .map(YamlNode.Entry::value)
                        .findFirst()
                        .orElse(new YamlNode.Scalar(node.at(), ""));
    }

    private static double number(YamlNode node, String key) {
        return Double.parseDouble(at(node, key).text(key));
    }

    @TestFactory
    Stream<DynamicTest> neverEndsBeforeThePeakAndEndsEveryClearDropWithinAQuarterOfAnHour() {
        YamlNode files = at(Yaml.read(Product.measurements("expected.json")), "files");
        return ((YamlNode.Mapping) files)
                .entries().stream()
                        .filter(file -> at(file.value(), "kind").text("kind").equals("charge"))
                        .map(file -> DynamicTest.dynamicTest(file.key(), () -> {
                            List<double[]> rows = rows(Product.measurements(file.key()));
                            // Every third row stands for a slower logger.
                            for (int stride : rows.get(1)[0] < 4 ? List.of(1, 3) : List.of(1)) {
                                check(
                                        rows,
                                        stride,
                                        (int) number(file.value(), "cells_in_series"),
                                        at(file.value(), "model_computed"));
                            }
                        }));
    }

    private static void check(List<double[]> rows, int stride, int series, YamlNode truth) {
        Replay replay = new Replay(Desk.compile(Desk.plan(
                "{chemistry: nimh, capacity: 2 Ah, series: " + series + "}",
                "{charge: 0.5C, until: minus-delta-v >= 5 mV/cell}")));
        boolean more = true;
        for (int i = 0; i < rows.size() && more; i += stride) {
            more = replay.accept(
                    new Sample(Sample.toMicros(rows.get(i)[0]), rows.get(i)[1], rows.get(i)[2], Sample.ABSENT));
        }
        Replay.Result result = replay.result();
        double peak = number(truth, "peak_time_s");

        if (number(truth, "drop_at_stop_mV") >= 10 * series) {
            assertThat(result.reason()).isEqualTo("condition");
            assertThat(result.seconds()).isBetween(peak, peak + 900);
        } else {
            assertThat(!result.ended() || result.seconds() > peak)
                    .as("%s", result)
                    .isTrue();
        }
    }
}
