/** Sets a document on A4 pages, and writes them with PDFBox. */
@NullMarked
package org.cellbench.report.internal.pdf;

import org.jspecify.annotations.NullMarked;
