/** A cell's fade, and the cycle at which its life ends. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.analysis.life;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
