package org.cellbench.lab;

import java.nio.file.Path;
import java.util.List;
import org.cellbench.analysis.life.Threshold;
import org.cellbench.core.Problems;
import org.cellbench.report.Verdict;
import org.osgi.annotation.versioning.ProviderType;

/** Writes test reports. Sources and problems are as for the {@link Archive}. */
@ProviderType
public interface Reporting {
    /**
     * Writes HTML or PDF, as the name's ending says. A file that was there is replaced only by a whole new one.
     *
     * @param sources one at least
     * @param title empty for the usual one
     */
    Verdict write(List<Source> sources, String title, Threshold endOfLife, Path out, Problems problems);
}
