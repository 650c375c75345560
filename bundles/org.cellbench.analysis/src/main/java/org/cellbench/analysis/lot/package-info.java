/** What a lot of cells has in common, and which of them stand out. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.analysis.lot;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
