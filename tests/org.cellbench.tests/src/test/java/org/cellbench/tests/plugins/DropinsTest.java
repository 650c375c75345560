package org.cellbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellbench.tests.plugins.Bundles.drop;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cellbench.tests.Product;
import org.cellbench.tests.plugins.samples.Samples;
import org.cellbench.text.YamlNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the built product makes of the files in its dropin folders. */
class DropinsTest {
    private static final String PROFILE = """
            driver: acme-supply
            description: Acme supplies
            supply:
              prepare:
                - {send: "VOLT {volts}", check: "VOLT?"}
                - {send: "CURR {amps}", check: "CURR?"}
              switch-on: "OUTP ON"
              switch-off: "OUTP OFF"
              is-on: "OUTP?"
              volts: "MEAS:VOLT?"
              amps: "MEAS:CURR?"
            """;

    @TempDir
    Path folder;

    private Product product;
    private Path dropins;

    @BeforeEach
    void setUp() throws IOException {
        product = new Product(folder).withEnvironment("HOME", folder.toString());
        dropins = Files.createDirectory(folder.resolve("more"));
    }

    @Test
    void theFirstCommandSeesEveryKindOfPluginInEveryFolder() {
        drop(dropins.resolve("driver.jar"), Bundles.of("acme.driver", Samples.AcmeDriver.class));
        drop(folder.resolve("second/bus.JAR"), Bundles.of("acme.bus", Samples.AcmeTransport.class));
        drop(folder.resolve(".cellbench/dropins/zinc.jar"), Bundles.of("acme.zinc", Samples.Zinc.class));
        drop(folder.resolve("listed/cycler.jar"), Bundles.of("acme.cycler", Samples.AcmeImporter.class));
        product.write("more/acme.yaml", PROFILE);

        Product.Result result = product.withEnvironment("CELLBENCH_DROPINS", "listed")
                .succeed("--dropins", "more", "plugins", "--dropins=second", "--json");

        assertThat(list(result, "failed")).isEmpty();
        assertThat(list(result, "plugins"))
                .filteredOn(plugin -> !plugin.get("dropin").isEmpty())
                .extracting(plugin -> plugin.get("kind") + " " + plugin.get("id") + " " + plugin.get("bundle"))
                .containsExactly(
                        "chemistry nizn acme.zinc",
                        "driver acme-load acme.driver",
                        "driver acme-supply org.cellbench.instrument.scpi",
                        "transport Acme bus acme.bus",
                        "importer acme-cycler acme.cycler");
        assertThat(result.out()).contains("\"version\":\"1.2.3\"", "\"methods\":[\"rapid\"", "DP832");
    }

    @Test
    void eachBrokenDropinIsExplainedAndSpoilsNothingElse() throws IOException {
        byte[] sound = Bundles.of("acme.driver", Samples.AcmeDriver.class);
        drop(dropins.resolve("a-sound.jar"), sound);
        drop(dropins.resolve("b-twin.jar"), sound);
        drop(dropins.resolve("cut.jar"), Arrays.copyOf(sound, sound.length / 2));
        drop(dropins.resolve("plain.jar"), plainJar());
        drop(dropins.resolve("driver.zip"), sound);
        broken("same-id", Samples.AcmeDriver.class);
        broken("library", Samples.AcmeDriver.class, "Import-Package", "com.acme.usb, !org.jspecify.*, *");
        broken(
                "future",
                Samples.AcmeDriver.class,
                "Import-Package",
                "org.cellbench.instrument.driver;version=9, !org.jspecify.*, *");
        broken(
                "java",
                Samples.AcmeDriver.class,
                "-noee",
                "true",
                "Require-Capability",
                "osgi.ee;filter:='(&(osgi.ee=JavaSE)(version=99))'");
        broken(
                "fat",
                Samples.AcmeDriver.class,
                "-conditionalpackage",
                "org.cellbench.instrument.*",
                "Import-Package",
                "!org.cellbench.instrument.*, !org.jspecify.*, *");
        broken("empty", Samples.FailingActivator.class);
        broken(
                "activator",
                Samples.FailingActivator.class,
                "Bundle-Activator",
                Samples.FailingActivator.class.getName());
        broken("made", Samples.ThrowsWhenMade.class);
        broken("asked", Samples.ThrowsWhenAsked.class);
        broken("needy", Samples.NeedsAService.class);
        broken("hangs", Samples.HangsWhenMade.class);
        product.write("more/typo.yaml", PROFILE.replace("is-on", "is-onn"));

        Product.Result result = product.succeed("plugins", "--dropins", dropins, "--json");

        Map<String, String> reasons = list(result, "failed").stream()
                .collect(Collectors.toMap(
                        failure -> Path.of(failure.get("file")).getFileName().toString(),
                        failure -> failure.get("line") + ": " + failure.get("message"),
                        String::concat));
        Map<String, String> expected = Map.ofEntries(
                Map.entry("b-twin.jar", "a-sound.jar is the bundle acme.driver too"),
                Map.entry("cut.jar", "only a part of one"),
                Map.entry("plain.jar", "not an OSGi bundle"),
                Map.entry("driver.zip", "neither a bundle"),
                Map.entry("same-id.jar", "a-sound.jar already gives the driver `acme-load`"),
                Map.entry("library.jar", "needs the package com.acme.usb"),
                Map.entry("future.jar", "built for version 9"),
                Map.entry("java.jar", "needs Java 99"),
                Map.entry("fat.jar", "its own copy of org.cellbench.instrument.driver.Driver"),
                Map.entry("empty.jar", "offers nothing"),
                Map.entry("activator.jar", "no native library"),
                Map.entry("made.jar", "no licence key"),
                Map.entry("asked.jar", "not written yet"),
                Map.entry("needy.jar", "needs the service java.util.concurrent.Callable"),
                Map.entry("hangs.jar", "did not start within 10 s"),
                Map.entry("typo.yaml", "9: `is-onn`"));
        assertThat(reasons).containsOnlyKeys(expected.keySet());
        expected.forEach((file, words) -> assertThat(reasons.get(file)).contains(words));
        assertThat(list(result, "plugins"))
                .extracting(plugin -> plugin.get("id"))
                .contains("acme-load", "rigol-dp800", "nicd");
        assertThat(result.out() + result.err()).doesNotContain("\tat ", "\\tat ");
    }

    @Test
    void aLongCommandFollowsWhatIsCopiedReplacedAndDeleted() throws IOException {
        byte[] driver = Bundles.of("acme.driver", Samples.AcmeDriver.class);
        Path jar = drop(dropins.resolve("driver.jar"), Arrays.copyOf(driver, driver.length / 2));
        try (Product.Started rack = product.start("rack", "--channels", 1, "--dropins", dropins)) {
            rack.awaitOutput("driver.jar: warning: This dropin is not in use.");
            drop(jar, driver);
            rack.awaitOutput("Plugin installed: " + jar);

            drop(jar, Bundles.of("acme.driver", Samples.ThrowsWhenMade.class));
            product.write("more/acme.yaml", PROFILE);
            rack.awaitOutput("Its earlier version stays in use");
            rack.awaitOutput("Plugin installed: " + dropins.resolve("acme.yaml"));

            Path next = drop(dropins.resolve("driver-2.jar"), driver);
            Files.delete(jar);
            Files.delete(dropins.resolve("acme.yaml"));
            rack.awaitOutput("Plugin removed: " + jar);
            rack.awaitOutput("Plugin removed: " + dropins.resolve("acme.yaml"));
            rack.awaitOutput("Plugin installed: " + next);
        }
    }

    @Test
    void aDropinMayUseALibraryThatIsDroppedInBesideIt() {
        broken("a-user", Samples.AcmeDriver.class, "Require-Bundle", "acme.z-library");
        broken("z-library", Samples.FailingActivator.class, "Export-Package", Samples.class.getPackageName());

        Product.Result result = product.succeed("plugins", "--dropins", dropins);

        assertThat(result.out()).contains("a-user.jar, acme.a-user 1.2.3").doesNotContain("refused");
    }

    @Test
    void aFolderThatIsNotThereIsBadInput() {
        Product.Result result = product.run("plugins", "--dropins", "nowhere");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("nowhere is not a folder");
    }

    private void broken(String name, Class<?> component, String... headers) {
        drop(dropins.resolve(name + ".jar"), Bundles.of("acme." + name, component, headers));
    }

    private static byte[] plainJar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("Driver.class"));
        }
        return bytes.toByteArray();
    }

    private static List<Map<String, String>> list(Product.Result result, String key) {
        return entries(result.json()).get(key).items().stream()
                .map(item -> entries(item).entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> entry.getValue() instanceof YamlNode.Scalar value ? value.text() : "")))
                .toList();
    }

    private static Map<String, YamlNode> entries(YamlNode object) {
        return ((YamlNode.Mapping) object)
                .entries().stream().collect(Collectors.toMap(YamlNode.Entry::key, YamlNode.Entry::value));
    }
}
