/** Test reports, as HTML and as PDF. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
