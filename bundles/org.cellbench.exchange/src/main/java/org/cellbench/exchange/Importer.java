package org.cellbench.exchange;

import java.util.Optional;
import org.cellbench.text.table.Header;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A cycler's way of laying out a table. A plugin registers one as a service. It only says which column is which:
 * encodings, units, counters, repairs and steps are handled alike for every format. Thread-safe.
 */
@ConsumerType
public interface Importer {
    /** For {@code --format}, such as {@code arbin}. */
    String id();

    /**
     * Asked about each row at the top of a file that could be a header, so it should say no quickly.
     *
     * @return empty if the row is not this format's header
     */
    Optional<Layout> layout(Header header);

    /** Of the importers that accept a header, the one with the highest is used. A maker's own format has 0. */
    default int precedence() {
        return 0;
    }
}
