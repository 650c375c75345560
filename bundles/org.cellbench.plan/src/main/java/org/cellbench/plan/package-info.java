/** Reads, checks and compiles test plans. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.plan;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
