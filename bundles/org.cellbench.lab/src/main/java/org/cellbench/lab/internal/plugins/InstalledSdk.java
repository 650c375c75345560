package org.cellbench.lab.internal.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.cellbench.core.BadInputException;
import org.cellbench.core.UnreachableException;
import org.cellbench.lab.Sdk;
import org.osgi.service.component.annotations.Component;

/** Copies the SDK's templates, with the plugin's names in place of the example's. */
@Component(service = Sdk.class)
public final class InstalledSdk implements Sdk {
    private static final Pattern ID = Pattern.compile("(?=.{1,40}$)[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final Pattern CORE_JAR = Pattern.compile("org\\.cellbench\\.core-(.+)\\.jar");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("example\\.plugin|example[/\\\\]plugin|example-id|Example|EXAMPLE|SDK_FOLDER|SDK_VERSION");

    private final Path sdk = Path.of(System.getProperty("cellbench.home", "."), "sdk")
            .toAbsolutePath()
            .normalize();

    @Override
    public List<Path> newPlugin(String name, Template template, Path folder) {
        if (!ID.matcher(name).matches()) {
            throw new BadInputException(
                    "`" + name + "` cannot be a plugin's id. Use up to 40 lower-case letters, digits"
                            + " and hyphens, starting with a letter, as in acme-load. --out names the folder.");
        }
        Map<Path, String> files = project(name, template);
        try {
            if (Files.exists(folder)
                    && !(Files.isDirectory(folder) && entries(folder).isEmpty())) {
                throw new BadInputException(
                        folder + " exists already. Choose another name, or a new folder with --out.");
            }
            for (Map.Entry<Path, String> file : files.entrySet()) {
                Path target = folder.resolve(file.getKey());
                Files.createDirectories(target.toAbsolutePath().getParent());
                Files.writeString(target, file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    folder + " cannot be written (" + e.getMessage() + "). Choose another with --out.");
        }
        return List.copyOf(files.keySet());
    }

    private Map<Path, String> project(String name, Template template) {
        try {
            Map<String, String> values = values(name);
            Map<Path, String> files = new TreeMap<>();
            for (String part : List.of("common", template.name().toLowerCase(Locale.ROOT))) {
                Path root = sdk.resolve("templates").resolve(part);
                try (Stream<Path> tree = Files.walk(root)) {
                    for (Path file : tree.filter(Files::isRegularFile).toList()) {
                        boolean xml = file.toString().endsWith(".xml");
                        files.put(
                                Path.of(fill(root.relativize(file).toString(), values, false)),
                                fill(Files.readString(file), values, xml));
                    }
                }
            }
            return files;
        } catch (IOException e) {
            throw new UnreachableException("The SDK in " + sdk + " is missing or incomplete. Install Cellbench again.");
        }
    }

    private Map<String, String> values(String name) throws IOException {
        String word = name.replace("-", "");
        String javaPackage = "org.example." + word + (SourceVersion.isKeyword(word) ? "_" : "");
        // A class's name gets its kind added.
        String stem = Stream.of(name.replaceFirst("-(driver|transport|chemistry|profile)$", "")
                        .split("-"))
                .map(part -> part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1))
                .collect(Collectors.joining());
        return Map.of(
                "example.plugin", javaPackage,
                "example/plugin", javaPackage.replace('.', '/'),
                "example-id", name,
                "Example", stem,
                "EXAMPLE", stem.replaceAll("\\d", "").toUpperCase(Locale.ROOT),
                "SDK_FOLDER", sdk.toString(),
                "SDK_VERSION", version());
    }

    private String version() throws IOException {
        return entries(sdk.resolve("lib")).stream()
                .map(jar -> CORE_JAR.matcher(jar.getFileName().toString()))
                .filter(Matcher::matches)
                .map(core -> core.group(1))
                .findFirst()
                .orElseThrow(() -> new NoSuchFileException("lib"));
    }

    private static String fill(String text, Map<String, String> values, boolean xml) {
        return PLACEHOLDER.matcher(text).replaceAll(found -> {
            String value = Objects.requireNonNull(values.get(found.group().replace('\\', '/')));
            return Matcher.quoteReplacement(xml ? value.replace("&", "&amp;").replace("<", "&lt;") : value);
        });
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
