/** Streams tables as cyclers, loggers and spreadsheets save them. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.text.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
