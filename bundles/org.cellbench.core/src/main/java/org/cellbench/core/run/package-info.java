/** What a run leaves behind. The engine writes these records, the store keeps them and the analysis reads them. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.core.run;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
