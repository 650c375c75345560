package org.cellbench.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Problems;
import org.cellbench.text.table.Header;
import org.cellbench.text.table.Table;
import org.osgi.annotation.versioning.ProviderType;

/** Reads and writes data files with the installed importers and exporters. */
@ProviderType
public interface DataFiles {
    /**
     * Reads the whole file once, so that what it returns is known to be readable.
     *
     * @param problems takes a warning for each repair and each mismatch
     * @throws org.cellbench.core.BadInputException naming the line that cannot be read
     */
    Recording read(Path file, ReadOptions options, Problems problems);

    /** Whether an importer knows the file's header, or the options say which one must. */
    boolean holdsSamples(Path file, ReadOptions options);

    /** Opens any other table, in text or an installed format. The arguments are as for {@link Table#open}. */
    Table table(Path file, String expected, Predicate<Header> isHeader);

    /**
     * Writes the format that the name's ending asks for. A file that was there is replaced only by a whole new one.
     *
     * @param source the file that the recording is read from, which is never replaced
     * @return the files written
     */
    List<Path> write(Recording recording, Optional<Path> source, Path file);
}
