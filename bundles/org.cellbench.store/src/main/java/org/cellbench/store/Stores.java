package org.cellbench.store;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Opens data folders. A store that cannot be used is an {@link org.cellbench.core.UnreachableException}. */
@ProviderType
public interface Stores {
    /** Creates the folder and its database if need be. One process writes to a folder at a time. */
    Store write(Path folder);

    /** Works beside a writer. A folder without a database is a {@link org.cellbench.core.BadInputException}. */
    Store read(Path folder);
}
