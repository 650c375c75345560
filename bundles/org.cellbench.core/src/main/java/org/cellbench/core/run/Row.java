package org.cellbench.core.run;

import org.cellbench.core.Sample;

/**
 * A recorded sample.
 *
 * @param sample timed from the start of the run; time never falls
 * @param stepCount the {@link StepSummary#count} of the step that it belongs to
 * @param totals since the start of the run, counted over every sample, recorded or not
 */
public record Row(Sample sample, int cycle, int stepCount, Totals totals) {}
