/** The one form of a test's data, and the steps and cycles that follow from it. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
