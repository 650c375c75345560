package org.cellbench.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.cellbench.core.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** What is installed, and the dropin folders through which a lab adds to it. Thread-safe. */
@ProviderType
public interface Installation {
    /** What a plugin is for. */
    enum Kind {
        CHEMISTRY,
        DRIVER,
        TRANSPORT,
        IMPORTER,
        READER,
        EXPORTER;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One thing that a bundle or a profile offers.
     *
     * @param members a chemistry's methods or a driver's models
     * @param dropin the file that it came from, unless it is built in
     */
    record Plugin(
            Kind kind,
            String id,
            String description,
            List<String> members,
            String bundle,
            String version,
            Optional<Path> dropin) {}

    /**
     * Installs what the dropin folders hold, and from then on follows their changes. Call it once.
     *
     * @param more folders beside the installation's, the user's and those in {@code CELLBENCH_DROPINS}
     * @param notices hears of each later change, on another thread
     * @throws org.cellbench.core.BadInputException if one of {@code more} is no folder
     */
    void openDropins(List<Path> more, Consumer<String> notices);

    /** The folders that are watched. Some may not exist yet. */
    List<Path> folders();

    /** By kind and id. */
    List<Plugin> plugins();

    /** Why the dropins that are not in use were refused. */
    List<Problem> failures();
}
