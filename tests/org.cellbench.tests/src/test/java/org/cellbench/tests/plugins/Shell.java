package org.cellbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cellbench.tests.Product;

/** A user's shell in a folder outside the checkout, which is also their home, with {@code cellbench} on the path. */
record Shell(Path folder) {
    Product.Started start(String script) {
        try {
            Path bin = Files.createDirectories(folder.resolve("bin"));
            Path command = bin.resolve("cellbench");
            if (!Files.exists(command)) {
                Files.writeString(command, "#!/bin/sh\nexec sh \"$CELLBENCH\" \"$@\"\n");
                assertThat(command.toFile().setExecutable(true)).isTrue();
            }
            Path out = Files.createTempFile(folder, "out", ".log");
            Path err = Files.createTempFile(folder, "err", ".log");
            ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            Map<String, String> environment = builder.environment();
            environment.put(
                    "CELLBENCH",
                    Product.checkout()
                            .resolve("releng/product/target/cellbench/bin/cellbench")
                            .toString());
            environment.put("HOME", folder.toString());
            environment.merge("PATH", bin.toString(), (usual, own) -> own + ":" + usual);
            // Short builds start sooner without the optimising compiler.
            environment.merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (usual, own) -> usual + " " + own);
            environment.remove("MAVEN_PROJECTBASEDIR");
            return new Product.Started(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a script that must succeed, and returns what it printed. */
    String succeed(String script) {
        try (Product.Started started = start(script)) {
            Product.Result result = started.await();
            assertThat(result.exit())
                    .as("%s%n%s%s", script, result.out(), result.err())
                    .isZero();
            return result.out();
        }
    }
}
