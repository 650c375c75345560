package org.cellbench.conformance.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the components that the jars on the class path declare, since a plain test has no framework to do it. */
public final class Components {
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation class=\"([^\"]+)\"");
    private static final ClassLoader LOADER = Components.class.getClassLoader();
    private static final Map<Class<?>, List<Class<?>>> IMPLEMENTERS = new ConcurrentHashMap<>();

    private Components() {}

    public static <T> T one(Class<T> service) {
        return all(service).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("Nothing on the class path offers " + service.getName()
                        + ". Add the jars in the SDK's test-lib, as the pom from `cellbench new-plugin` does."));
    }

    /** A new instance of each that needs no other service. */
    public static <T> List<T> all(Class<T> service) {
        List<T> made = new ArrayList<>();
        for (Class<?> type : IMPLEMENTERS.computeIfAbsent(service, Components::implementers)) {
            try {
                made.add(service.cast(type.getConstructor().newInstance()));
            } catch (NoSuchMethodException needsOthers) {
                // Only a framework can make it.
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(type + " cannot be made", e);
            }
        }
        return made;
    }

    private static List<Class<?>> implementers(Class<?> service) {
        List<Class<?>> types = new ArrayList<>();
        try {
            for (URL manifest : Collections.list(LOADER.getResources("META-INF/MANIFEST.MF"))) {
                for (String declaration : declarations(manifest)) {
                    Matcher implementation = IMPLEMENTATION.matcher(declaration);
                    if (declaration.contains("<provide interface=\"" + service.getName() + "\"")
                            && implementation.find()) {
                        types.add(LOADER.loadClass(implementation.group(1)));
                    }
                }
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("The class path cannot be searched", e);
        }
        return types;
    }

    private static List<String> declarations(URL manifest) throws IOException {
        String names;
        try (InputStream in = manifest.openStream()) {
            names = new Manifest(in).getMainAttributes().getValue("Service-Component");
        }
        List<String> declarations = new ArrayList<>();
        for (String name : names == null ? new String[0] : names.split(",", -1)) {
            try (InputStream in = LOADER.getResourceAsStream(name.strip())) {
                if (in != null) {
                    declarations.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
        return declarations;
    }
}
