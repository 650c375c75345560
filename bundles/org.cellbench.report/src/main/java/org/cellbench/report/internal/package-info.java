/** Takes recordings in, and hands the document to a writer. */
@NullMarked
package org.cellbench.report.internal;

import org.jspecify.annotations.NullMarked;
