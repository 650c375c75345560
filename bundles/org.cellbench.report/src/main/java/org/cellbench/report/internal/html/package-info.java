/** Writes a document as one HTML file. */
@NullMarked
package org.cellbench.report.internal.html;

import org.jspecify.annotations.NullMarked;
