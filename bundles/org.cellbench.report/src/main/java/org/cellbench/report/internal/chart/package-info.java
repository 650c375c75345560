/** Plots, as marks that HTML and PDF draw alike. They need neither a display nor the computer's fonts. */
@NullMarked
package org.cellbench.report.internal.chart;

import org.jspecify.annotations.NullMarked;
