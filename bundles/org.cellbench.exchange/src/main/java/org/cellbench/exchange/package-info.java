/** Reads and writes data files. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.exchange;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
