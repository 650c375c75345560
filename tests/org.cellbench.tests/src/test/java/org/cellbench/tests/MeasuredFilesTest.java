package org.cellbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.analysis.StepFigures;
import org.cellbench.core.Problems;
import org.cellbench.core.run.Totals;
import org.cellbench.exchange.DataFiles;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.cyclers.internal.ArbinImporter;
import org.cellbench.exchange.cyclers.internal.BaSyTecImporter;
import org.cellbench.exchange.cyclers.internal.BioLogicImporter;
import org.cellbench.exchange.cyclers.internal.DigatronImporter;
import org.cellbench.exchange.cyclers.internal.MaccorImporter;
import org.cellbench.exchange.cyclers.internal.NewareImporter;
import org.cellbench.exchange.cyclers.internal.NovonixImporter;
import org.cellbench.exchange.internal.PluggedDataFiles;
import org.cellbench.exchange.internal.bdf.BdfCsvExporter;
import org.cellbench.exchange.internal.bdf.BdfImporter;
import org.cellbench.exchange.internal.read.PlainImporter;
import org.cellbench.text.Yaml;
import org.cellbench.text.YamlNode;
import org.cellbench.text.table.DecimalMark;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Real cyclers' and chargers' files, against their model-computed reference values. */
class MeasuredFilesTest {
    private static final double PERCENT = 0.5;
    private static final Map<String, ToDoubleFunction<Totals>> FIGURES = Map.of(
            "charge_Ah", Totals::chargeAh,
            "discharge_Ah", Totals::dischargeAh,
            "charge_Wh", Totals::chargeWh,
            "discharge_Wh", Totals::dischargeWh);

    @TempDir
    Path folder;

    private final DataFiles files = PluggedDataFiles.with(
            new ArbinImporter(),
            new BaSyTecImporter(),
            new BioLogicImporter(),
            new DigatronImporter(),
            new MaccorImporter(),
            new NewareImporter(),
            new NovonixImporter(),
            new BdfImporter(),
            new PlainImporter());

    @TestFactory
    Stream<DynamicTest> everyFileAgreesWithItsReferenceAndSurvivesAnExport() {
        YamlNode expected = Yaml.parse("expected.json", Product.read(Product.measurements("expected.json")));
        return fields(fields(expected).get("files")).entrySet().stream()
                .filter(file ->
                        !file.getKey().startsWith("fade/") && !file.getKey().contains("pseudo_ocv"))
                .map(file ->
                        DynamicTest.dynamicTest(file.getKey(), () -> check(file.getKey(), fields(file.getValue()))));
    }

    private void check(String name, Map<String, YamlNode> about) throws IOException {
        // The reference for a restarted test is its last part.
        int part = name.contains("restarted") ? 2 : 0;
        ReadOptions options = new ReadOptions(
                "",
                Map.of(),
                Map.of(),
                DecimalMark.UNKNOWN,
                ReadOptions.DateOrder.UNKNOWN,
                Optional.empty(),
                false,
                part,
                Map.of());
        Recording recording = files.read(Product.measurements(name), options, new Problems());
        assertThat(recording.header().facts().get("format"))
                .isEqualTo(about.containsKey("format") ? about.get("format").text("format") : "bdf");

        YamlNode computed = about.get("model_computed");
        int compared = 0;
        for (YamlNode cycle :
                fields(computed).getOrDefault("first_cycles", computed).items()) {
            compared += compare(recording, fields(cycle));
        }
        assertThat(compared).isPositive();
        if (name.startsWith("cyclers/")) {
            survivesAnExport(recording);
        }
    }

    private static int compare(Recording recording, Map<String, YamlNode> expected) {
        int number = (int) first(expected, "cycle").orElse(1);
        // A charge's reference ends where the fast charge did, before any trickle.
        double until = first(expected, "stop_time_s").orElse(Double.MAX_VALUE);
        Totals totals = Cycles.of(recording).stream()
                .filter(cycle -> cycle.number() == number)
                .flatMap(cycle -> cycle.steps().stream())
                .filter(step -> step.summary().startSeconds() <= until)
                .map(StepFigures::totals)
                .reduce(Totals::plus)
                .orElseThrow();
        int compared = 0;
        for (String figure : FIGURES.keySet()) {
            double milli = first(expected, figure.replace("_", "_m")).orElse(Double.NaN);
            double reference =
                    first(expected, "vendor_" + figure, "integrated_" + figure).orElse(milli / 1000);
            if (!Double.isNaN(reference)) {
                assertThat(FIGURES.get(figure).applyAsDouble(totals))
                        .as("%s of cycle %d", figure, number)
                        .isCloseTo(reference, within(reference * PERCENT / 100 + 1e-12));
                compared++;
            }
        }
        return compared;
    }

    private void survivesAnExport(Recording recording) throws IOException {
        Path file = folder.resolve("out.bdf.csv");
        new BdfCsvExporter().write(recording, file);
        BdfRules.check(Product.read(file));
        Recording again = files.read(file, ReadOptions.NONE, new Problems());
        assertThat(again.steps())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-9 * Math.abs(a), Double.class)
                .comparingOnlyFields("label", "totals", "startMicros", "endMicros", "endVolts")
                .isEqualTo(recording.steps());
    }

    private static OptionalDouble first(Map<String, YamlNode> fields, String... keys) {
        return Stream.of(keys)
                .filter(key -> fields.containsKey(key) && !fields.get(key).isEmpty())
                .mapToDouble(key -> Double.parseDouble(fields.get(key).text(key)))
                .findFirst();
    }

    private static Map<String, YamlNode> fields(YamlNode node) {
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        ((YamlNode.Mapping) node).entries().forEach(entry -> fields.put(entry.key(), entry.value()));
        return fields;
    }
}
