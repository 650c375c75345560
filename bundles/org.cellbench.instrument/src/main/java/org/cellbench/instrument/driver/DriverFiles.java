package org.cellbench.instrument.driver;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes drivers from files that are not bundles. The watcher of a plugin folder hands such files to these services. */
@ConsumerType
public interface DriverFiles {
    /** Whether the file's name is of its kind. */
    boolean accepts(Path file);

    /**
     * Installs the file's driver, in place of what the same file gave before. It goes before a built-in one of its id.
     *
     * @return the driver
     * @throws org.cellbench.core.BadInputException with every mistake by line; the earlier version then stays
     */
    Driver install(Path file);

    /** Removes the file's driver, if it gave one. */
    void remove(Path file);
}
