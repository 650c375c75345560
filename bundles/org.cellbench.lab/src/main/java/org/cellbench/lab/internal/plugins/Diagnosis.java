package org.cellbench.lab.internal.plugins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Puts the framework's reasons into a plugin user's words. */
final class Diagnosis {
    private static final Pattern WANTED_NAME = Pattern.compile("\\(osgi\\.[\\w.]+=([^)]*)\\)");
    private static final Pattern WANTED_VERSION = Pattern.compile("version>?=([^)]*)\\)");
    private static final int MOST_CAUSES = 20;
    private static final int MOST_NAMED = 5;

    private Diagnosis() {}

    static String unresolved(BundleContext context, Bundle bundle, BundleException failure) {
        List<BundleCapability> offered = Stream.of(context.getBundles())
                .filter(other ->
                        Quarantine.fileOf(other).isEmpty() || other.getState() == Bundle.ACTIVE || other.equals(bundle))
                .flatMap(other -> Stream.ofNullable(other.adapt(BundleRevision.class)))
                .flatMap(revision -> revision.getDeclaredCapabilities(null).stream())
                .toList();
        String unmet = bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
                .filter(Diagnosis::isNeededToResolve)
                .filter(needed -> offered.stream().noneMatch(needed::matches))
                .map(needed -> unmet(needed, offered))
                .distinct()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(" "));
        return unmet.isEmpty()
                ? "It does not fit the bundles that are installed: " + oneLine(String.valueOf(failure.getMessage()))
                : unmet;
    }

    /** Why a component does not work, if it does not. */
    static Optional<String> inactive(ComponentConfigurationDTO state) {
        String name = state.description.implementationClass;
        if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
            return Optional.of(name + " failed to start: " + lastCause(state.failure) + ". Tell its author.");
        } else if (state.state != ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
            return Optional.empty();
        }
        String missing = Stream.of(state.description.references)
                .filter(reference -> Stream.of(state.unsatisfiedReferences)
                        .anyMatch(unsatisfied -> unsatisfied.name.equals(reference.name)))
                .map(reference -> reference.interfaceName)
                .collect(Collectors.joining(" and "));
        return Optional.of(name + " needs the service " + missing + ", which nothing offers. Drop in its bundle too.");
    }

    static String cause(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; root.getCause() != null && depth < MOST_CAUSES; depth++) {
            root = root.getCause();
        }
        return oneLine(root.toString());
    }

    private static boolean isNeededToResolve(BundleRequirement needed) {
        Map<String, String> directives = needed.getDirectives();
        return directives
                        .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
                        .equals(Constants.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
                        .equals(Constants.EFFECTIVE_RESOLVE);
    }

    private static String unmet(BundleRequirement needed, List<BundleCapability> offered) {
        String filter = needed.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        String name = find(WANTED_NAME, filter);
        String version = find(WANTED_VERSION, filter);
        return switch (needed.getNamespace()) {
            case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
                "It needs Java " + version + ", but this is Java "
                        + Runtime.version().feature() + ". Build it for Java 17.";
            case BundleNamespace.BUNDLE_NAMESPACE ->
                "It needs the bundle " + (name + " " + version).strip() + ", which is not installed. Drop that in too.";
            case PackageNamespace.PACKAGE_NAMESPACE ->
                offered.stream()
                        .filter(export -> name.equals(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)))
                        .findFirst()
                        .map(export -> "It was built for version " + version + " of the package " + name
                                + ", but version " + export.getAttributes().get(Constants.VERSION_ATTRIBUTE)
                                + " is installed. Build it again with this installation's SDK.")
                        .orElse("It needs the package " + name + ", which no installed bundle has. Drop in a bundle"
                                + " that exports it, or embed that library.");
            default -> "It needs " + needed.getNamespace() + " " + filter + ", which nothing offers.";
        };
    }

    private static String find(Pattern pattern, String filter) {
        Matcher found = pattern.matcher(filter);
        return found.find() ? found.group(1) : "";
    }

    /** The component runtime gives a printed stack trace. */
    private static String lastCause(String trace) {
        int start = trace.lastIndexOf("Caused by: ");
        String rest = start < 0 ? trace : trace.substring(start + "Caused by: ".length());
        return oneLine(rest.lines().findFirst().orElse(""));
    }

    private static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    }
}
