/** HTML and SVG. */
@NullMarked
package org.cellbench.report.internal;

import org.jspecify.annotations.NullMarked;
