package org.cellbench.report;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.annotation.versioning.ProviderType;

/** A report in the making. Not thread-safe. */
@ProviderType
public interface Report {
    /** The kinds of file, named after their endings. */
    enum Format {
        HTML,
        PDF
    }

    /** Takes what it needs, which does not grow with the number of samples. The recording may be closed afterwards. */
    void add(Exhibit exhibit);

    /** The worst of the cells' verdicts. */
    Verdict verdict();

    /** Writes a file that needs no other. At least one exhibit must have been added. */
    void write(Format format, OutputStream out) throws IOException;
}
