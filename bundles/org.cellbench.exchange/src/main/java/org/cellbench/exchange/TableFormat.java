package org.cellbench.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.cellbench.text.table.Rows;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of file that holds a table but is not text. A plugin registers one as a service whose {@code magic} property
 * is the bytes that such a file starts with, in lower-case hexadecimal, and is loaded only for those files. The importers then read its rows.
 */
@ConsumerType
public interface TableFormat {
    /** The column names must come as a row. A damaged file is an {@link IOException}, here or from the rows. */
    Rows open(Path file) throws IOException;
}
