/** Finds the importer or exporter for a file. */
@NullMarked
package org.cellbench.exchange.internal;

import org.jspecify.annotations.NullMarked;
