/** A compiled plan. It is plain, immutable data, shared by every channel that runs it. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.engine.program;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
