/** Bench files, and the rig that turns their instruments into channels. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.bench;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
