package org.cellbench.exchange;

import java.nio.file.Path;
import java.util.function.Predicate;
import org.cellbench.core.Problems;
import org.cellbench.core.Sample;
import org.osgi.annotation.versioning.ProviderType;

/** Reads recorded measurements. */
@ProviderType
public interface Traces {
    /**
     * Feeds a file's samples in order, timed from its first row, until they run out or {@code more} returns false.
     *
     * @param problems takes a warning for each repair
     * @throws org.cellbench.core.BadInputException naming the line that cannot be read
     */
    void samples(Path file, Problems problems, Predicate<Sample> more);
}
