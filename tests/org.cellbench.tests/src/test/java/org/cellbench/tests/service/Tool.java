package org.cellbench.tests.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.cellbench.tests.Product;

/** Runs a program of the system. */
final class Tool {
    private Tool() {}

    static Product.Started start(Path folder, Object... command) {
        try {
            Path out = Files.createTempFile(folder, "out", ".log");
            Path err = Files.createTempFile(folder, "err", ".log");
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(String::valueOf).toList())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment()
                    .keySet()
                    .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
            return new Product.Started(builder.start(), out, err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What it printed. It must exit with 0. */
    static String run(Path folder, Object... command) {
        Product.Result result = start(folder, command).await();
        assertThat(result.exit())
                .as("%s: %s%s", command[0], result.out(), result.err())
                .isZero();
        return result.out() + result.err();
    }

    /** Writes NAME.pem, NAME.key and NAME.p12, for 127.0.0.1. The last has the password {@code secret}. */
    static void certificate(Path folder, String name) {
        run(
                folder,
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "ec",
                "-pkeyopt",
                "ec_paramgen_curve:P-256",
                "-nodes",
                "-days",
                2,
                "-subj",
                "/CN=" + name,
                "-addext",
                "subjectAltName=IP:127.0.0.1",
                "-keyout",
                name + ".key",
                "-out",
                name + ".pem");
        run(
                folder,
                "openssl",
                "pkcs12",
                "-export",
                "-in",
                name + ".pem",
                "-inkey",
                name + ".key",
                "-passout",
                "pass:secret",
                "-out",
                name + ".p12");
    }
}
