package org.cellbench.store;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Opens data folders. A store that cannot be used is an {@link org.cellbench.core.UnreachableException}. */
@ProviderType
public interface Stores {
    /** Creates the folder and its database if need be. One process writes to a folder at a time. */
    Store write(Path folder);

    /** Works beside a writer. A folder without a database is a {@link org.cellbench.core.BadInputException}. */
    Store read(Path folder);

    /**
     * Checks everything in a folder against its hashes. Works beside a writer. Damage is a finding, not an exception.
     *
     * @param notedHead an earlier {@link Verification#head}, which the audit trail must still contain
     */
    Verification verify(Path folder, Optional<String> notedHead);

    /** Copies a folder's database, as of one commit, into a folder that has none. Works beside a writer. */
    void backUp(Path folder, Path target);
}
