/** Writes the report's sections from the analysis. */
@NullMarked
package org.cellbench.report.internal.content;

import org.jspecify.annotations.NullMarked;
