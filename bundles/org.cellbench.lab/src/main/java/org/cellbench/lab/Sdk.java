package org.cellbench.lab;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Starts the project of a plugin from the installation's SDK. */
@ProviderType
public interface Sdk {
    /** What a new project can be. */
    enum Template {
        DRIVER,
        TRANSPORT,
        CHEMISTRY,
        PROFILE
    }

    /**
     * Writes a project that builds and passes its test as it stands.
     *
     * @param name the plugin's id
     * @return the files, relative to the folder
     * @throws org.cellbench.core.BadInputException if the name is no id, or the folder holds anything
     */
    List<Path> newPlugin(String name, Template template, Path folder);
}
