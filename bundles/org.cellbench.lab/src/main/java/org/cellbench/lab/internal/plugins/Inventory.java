package org.cellbench.lab.internal.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellbench.chemistry.ChargeMethod;
import org.cellbench.chemistry.Chemistry;
import org.cellbench.exchange.Exporter;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.TableFormat;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.DriverCatalogue;
import org.cellbench.instrument.link.Transport;
import org.cellbench.lab.Installation.Kind;
import org.cellbench.lab.Installation.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Asks the plugins' services what they are.
 *
 * @param profiles the drivers that came from dropped files
 */
record Inventory(BundleContext context, Map<Path, Driver> profiles) {
    static <T> Collection<ServiceReference<T>> references(BundleContext context, Class<T> type) {
        try {
            return context.getServiceReferences(type, null);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException("There is no filter", e);
        }
    }

    /** A driver that is a service of its own hides a catalogue's of the same id, as it does on a bench. */
    List<Plugin> all() {
        List<Plugin> plugins = new ArrayList<>();
        Stream.of(Kind.values()).forEach(kind -> plugins.addAll(services(kind)));
        Set<String> ownServices = services(Kind.DRIVER).stream().map(Plugin::id).collect(Collectors.toSet());
        plugins.addAll(offered(DriverCatalogue.class).stream()
                .filter(driver -> !ownServices.contains(driver.id()))
                .toList());
        plugins.sort(Comparator.comparing(Plugin::kind).thenComparing(Plugin::id));
        return plugins;
    }

    /** Those that are registered one by one. */
    List<Plugin> services(Kind kind) {
        List<Plugin> plugins = offered(
                switch (kind) {
                    case CHEMISTRY -> Chemistry.class;
                    case DRIVER -> Driver.class;
                    case TRANSPORT -> Transport.class;
                    case IMPORTER -> Importer.class;
                    case READER -> TableFormat.class;
                    case EXPORTER -> Exporter.class;
                });
        return plugins.stream().filter(plugin -> plugin.kind() == kind).toList();
    }

    /** Whatever the plugin throws passes. */
    List<Plugin> describe(ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        Object service = context.getService(reference);
        if (bundle == null || service == null) {
            return List.of();
        }
        Origin origin = new Origin(bundle, Quarantine.fileOf(bundle));
        List<String> types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
        List<Plugin> plugins = new ArrayList<>();
        if (service instanceof Chemistry chemistry) {
            List<String> methods =
                    chemistry.methods().stream().map(ChargeMethod::name).toList();
            plugins.add(origin.gives(Kind.CHEMISTRY, chemistry.id(), chemistry.title(), methods));
        }
        if (service instanceof Driver driver) {
            plugins.add(origin.gives(driver));
        }
        if (service instanceof DriverCatalogue catalogue) {
            catalogue.ids().stream()
                    .flatMap(id -> catalogue.find(id).stream())
                    .forEach(driver ->
                            plugins.add(new Origin(bundle, fileOf(driver).or(origin::file)).gives(driver)));
        }
        if (service instanceof Transport transport) {
            // By custom a description is a name, and then the addresses in brackets.
            String[] parts = transport.description().replaceFirst("\\)$", "").split(" \\(", 2);
            plugins.add(origin.gives(Kind.TRANSPORT, parts[0], parts.length > 1 ? parts[1] : "", List.of()));
        }
        if (service instanceof Importer importer) {
            plugins.add(origin.gives(Kind.IMPORTER, importer.id(), "", List.of()));
        }
        if (types.contains(TableFormat.class.getName())) {
            String name = service.getClass().getSimpleName().replaceFirst("(Table)?(Format|Reader)$", "");
            plugins.add(origin.gives(Kind.READER, name.toLowerCase(Locale.ROOT), "", List.of()));
        }
        if (types.contains(Exporter.class.getName())) {
            Object endings = reference.getProperty("ending");
            (endings instanceof String[] several ? List.of(several) : List.of(String.valueOf(endings)))
                    .forEach(ending -> plugins.add(origin.gives(Kind.EXPORTER, ending, "", List.of())));
        }
        return plugins;
    }

    private List<Plugin> offered(Class<?> type) {
        return references(context, type).stream()
                .flatMap(this::describeUnlessBroken)
                .toList();
    }

    /** It answered in its trial. If it no longer does, the others are listed all the same. */
    private Stream<Plugin> describeUnlessBroken(ServiceReference<?> reference) {
        try {
            return describe(reference).stream();
        } catch (RuntimeException | LinkageError broken) {
            return Stream.empty();
        }
    }

    private Optional<Path> fileOf(Driver driver) {
        return profiles.entrySet().stream()
                .filter(profile -> profile.getValue().equals(driver))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private record Origin(Bundle bundle, Optional<Path> file) {
        Plugin gives(Driver driver) {
            return gives(Kind.DRIVER, driver.id(), driver.description(), driver.models());
        }

        Plugin gives(Kind kind, String id, String description, List<String> members) {
            return new Plugin(
                    kind,
                    Objects.requireNonNull(id, "its id is null"),
                    Objects.requireNonNull(description, "its description is null"),
                    List.copyOf(members),
                    bundle.getSymbolicName(),
                    bundle.getVersion().toString(),
                    file);
        }
    }
}
