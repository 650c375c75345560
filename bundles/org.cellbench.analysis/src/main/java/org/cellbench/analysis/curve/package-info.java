/** What follows from a recording's samples: voltage curves, their derivatives and self-discharge. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.analysis.curve;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
