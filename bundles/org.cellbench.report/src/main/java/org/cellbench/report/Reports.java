package org.cellbench.report;

import java.util.List;
import org.cellbench.analysis.Recording;
import org.osgi.annotation.versioning.ProviderType;

/** Lays out what the analysis found. */
@ProviderType
public interface Reports {
    /** One self-contained HTML page of curves and fade. Runs of one plan share their plots. */
    String overview(List<Recording> runs);
}
