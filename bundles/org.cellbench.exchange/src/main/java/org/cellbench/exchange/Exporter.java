package org.cellbench.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.cellbench.analysis.Recording;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Writes one kind of file. A plugin registers one as a service whose {@code ending} property lists its endings in lower
 * case, such as {@code .xlsx}, and is loaded only for those.
 */
@ConsumerType
public interface Exporter {
    /** Writes in bounded memory to a scratch file with the same ending, which is moved into place afterwards. */
    void write(Recording recording, Path file) throws IOException;
}
