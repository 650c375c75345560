/** Workbooks, written and read as streams. */
@NullMarked
package org.cellbench.exchange.xlsx.internal;

import org.jspecify.annotations.NullMarked;
