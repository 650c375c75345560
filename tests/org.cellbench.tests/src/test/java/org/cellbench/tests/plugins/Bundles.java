package org.cellbench.tests.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Packs the sample plugins into bundles with bnd, as their authors would. */
final class Bundles {
    private Bundles() {}

    /** A bundle with one component. {@code headers} are bnd's instructions and their values in turn. */
    static byte[] of(String name, Class<?> component, String... headers) {
        try (Builder builder = new Builder()) {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (entry.matches(
                        ".*(test-classes|org\\.cellbench\\.(core|chemistry|instrument|exchange|text)-[^/]*|osgi[^/]*)")) {
                    builder.addClasspath(new File(entry));
                }
            }
            builder.setProperty("Bundle-SymbolicName", name);
            builder.setProperty("Bundle-Version", "1.2.3");
            builder.setProperty("Private-Package", component.getPackageName());
            builder.setProperty("Import-Package", "!org.jspecify.*, *");
            builder.setProperty("-noimportjava", "true");
            builder.setProperty("-dsannotations", component.getName().replace('$', '*'));
            for (int i = 0; i < headers.length; i += 2) {
                builder.setProperty(headers[i], headers[i + 1]);
            }
            Jar jar = builder.build();
            assertThat(builder.getErrors()).isEmpty();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            jar.write(bytes);
            return bytes.toByteArray();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    static Path drop(Path file, byte[] content) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
