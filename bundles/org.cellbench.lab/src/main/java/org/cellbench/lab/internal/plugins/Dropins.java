package org.cellbench.lab.internal.plugins;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Location;
import org.cellbench.core.Problem;
import org.cellbench.core.Problems;
import org.cellbench.instrument.driver.Driver;
import org.cellbench.instrument.driver.DriverFiles;
import org.osgi.framework.BundleContext;

/** Keeps what is installed in step with the files. A file that is refused leaves its earlier version in use. */
final class Dropins {
    private final BundleContext context;
    private final Map<Path, String> stamps = new HashMap<>();
    private final Map<Path, List<Problem>> refused = new TreeMap<>();
    private final Map<Path, Driver> profiles = new HashMap<>();
    private final BundleDropins bundles;

    Dropins(BundleContext context) {
        this.context = context;
        this.bundles = new BundleDropins(context);
    }

    /** Takes every file that should be in use, each with its stamp. */
    synchronized void update(Map<Path, String> files, Consumer<String> notices) {
        if (files.equals(stamps)) {
            return;
        }
        for (Path file : List.copyOf(stamps.keySet())) {
            if (!files.containsKey(file)) {
                refused.remove(file);
                if (remove(file)) {
                    notices.accept("Plugin removed: " + file);
                }
            }
        }
        Set<Path> changed = new LinkedHashSet<>(files.keySet());
        changed.removeIf(file -> Objects.equals(files.get(file), stamps.get(file)));
        stamps.clear();
        stamps.putAll(files);
        installAll(changed, notices);
        changed.forEach(file -> refused.getOrDefault(file, List.of()).forEach(why -> notices.accept(why.toString())));
    }

    synchronized List<Problem> failures() {
        return refused.values().stream().flatMap(List::stream).toList();
    }

    /** The drivers that profile files gave. */
    synchronized Map<Path, Driver> profiles() {
        return Map.copyOf(profiles);
    }

    /** One file may need another, or the place of another, so the refused are tried again while others get in. */
    private void installAll(Set<Path> changed, Consumer<String> notices) {
        Set<Path> waiting = new LinkedHashSet<>(changed);
        refused.keySet().stream().filter(file -> !bundles.hasHung(file)).forEach(waiting::add);
        boolean progress = true;
        // Two libraries that use each other would outdate each other for ever.
        for (int round = 0; progress && round <= stamps.size(); round++) {
            progress = false;
            waiting.addAll(bundles.takeOutdated());
            for (Path file : List.copyOf(waiting)) {
                if (install(file)) {
                    notices.accept("Plugin installed: " + file);
                    waiting.remove(file);
                    progress = true;
                } else if (bundles.hasHung(file)) {
                    waiting.remove(file);
                }
            }
        }
    }

    private boolean install(Path file) {
        Problems problems = new Problems();
        try {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                bundles.install(file);
            } else {
                profiles.put(
                        file, readerOf(file).orElseThrow(Dropins::unknownKind).install(file));
            }
            refused.remove(file);
            return true;
        } catch (BadInputException e) {
            e.reportTo(problems, Location.of(file));
        } catch (RuntimeException | LinkageError e) {
            problems.error(Location.of(file), "It could not be installed: " + e + ". Tell its author.");
        }
        if (bundles.has(file) || profiles.containsKey(file)) {
            problems.addAll(List.of(
                    Problem.warning(Location.of(file), "Its earlier version stays in use until Cellbench stops.")));
        }
        refused.put(file, problems.list());
        return false;
    }

    private boolean remove(Path file) {
        if (profiles.remove(file) == null) {
            return bundles.remove(file);
        }
        readerOf(file).ifPresent(reader -> reader.remove(file));
        return true;
    }

    private Optional<DriverFiles> readerOf(Path file) {
        return Inventory.references(context, DriverFiles.class).stream()
                .map(context::getService)
                .filter(reader -> reader != null && reader.accepts(file))
                .findFirst();
    }

    private static BadInputException unknownKind() {
        return new BadInputException("This is neither a bundle (.jar) nor an instrument profile (.yaml). Unpack or"
                + " rename it, or take it out of the folder.");
    }
}
