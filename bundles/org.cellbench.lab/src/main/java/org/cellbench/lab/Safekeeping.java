package org.cellbench.lab;

import java.nio.file.Path;
import java.util.Optional;
import org.cellbench.store.Verification;
import org.osgi.annotation.versioning.ProviderType;

/** Proves and copies a data folder. Both work while tests are running in it. */
@ProviderType
public interface Safekeeping {
    /**
     * Checks the stored data and the audit trail against their hashes.
     *
     * @param notedHead the head hash from an earlier check, which the trail must still contain
     */
    Verification verify(Path folder, Optional<String> notedHead);

    /** Copies the data into a folder that has none, and verifies the copy. */
    Verification backUp(Path folder, Path target);
}
