package org.cellbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The installation's SDK, and the projects that {@code new-plugin} makes from it. */
class SdkTest {
    private final Path sdk = Product.checkout().resolve("releng/product/target/cellbench/sdk");

    @TempDir
    Path folder;

    @Test
    void everyTemplateBuildsPassesItsTestAndIsTakenAsADropin() {
        Product product = new Product(folder);
        List<String> kinds = List.of("driver", "transport", "chemistry", "profile");
        kinds.forEach(kind -> product.succeed("new-plugin", "acme-2-" + kind, "--kind", kind, "--out", kind));
        // The projects have no parent. This only saves starting Maven four times.
        product.write("pom.xml", """
                <project><modelVersion>4.0.0</modelVersion><groupId>all</groupId><artifactId>all</artifactId>
                <version>1</version><packaging>pom</packaging><modules>%s</modules></project>
                """.formatted(
                kinds.stream().map(kind -> "<module>" + kind + "</module>").collect(Collectors.joining())));
        product.write("plan.yaml", """
                plan: Charge
                cell: {chemistry: acme-2-chemistry, capacity: 1 Ah}
                steps: [{method: cc-cv}, {discharge: 1C}]
                """);

        String built = new Shell(folder).succeed("""
                mvn -B package
                mkdir more
                cp driver/target/*.jar transport/target/*.jar chemistry/target/*.jar profile/*.yaml more
                """);

        assertThat(built.lines())
                .filteredOn(line -> line.matches(".*Tests run: [1-9].*Skipped: 0"))
                .hasSize(kinds.size());
        assertThat(product.succeed("plugins", "--dropins", "more").out())
                .contains(kinds.stream().map(kind -> "  acme-2-" + kind + "  ").toList())
                .doesNotContain("refused");
        product.succeed("check", "plan.yaml", "--dropins", "more");
    }

    @Test
    void newPluginRefusesABadNameAndOverwritesNothing() {
        Product product = new Product(folder);
        product.write("mine/pom.xml", "my own");

        Product.Result taken = product.run("new-plugin", "mine");
        Product.Result misnamed = product.run("new-plugin", "../My Load");

        assertThat(List.of(taken.exit(), misnamed.exit())).containsOnly(2);
        assertThat(taken.err()).contains("exists already");
        assertThat(misnamed.err()).contains("lower-case letters");
        assertThat(folder.resolve("mine/pom.xml")).hasContent("my own");
    }

    @Test
    void theApiComesWithItsSources() throws IOException {
        try (Stream<Path> jars = Files.list(sdk.resolve("lib"));
                JarFile sources = new JarFile(jars.filter(jar -> jar.toString().endsWith("-sources.jar"))
                        .findFirst()
                        .orElseThrow()
                        .toFile())) {
            assertThat(sources.stream().map(Object::toString))
                    .contains("org/cellbench/instrument/driver/Driver.java", "org/cellbench/exchange/Importer.java");
        }
    }

    @Test
    void theJavadocHasTheApiAndNothingInternal() throws IOException {
        Path packages = sdk.resolve("javadoc/element-list");
        assumeTrue(Files.exists(packages), "Skipped: only `mvn verify` writes the Javadoc");

        assertThat(Files.readAllLines(packages))
                .contains("org.cellbench.instrument.driver", "org.cellbench.chemistry", "org.cellbench.conformance")
                .noneMatch(name -> name.contains("internal"));
    }
}
