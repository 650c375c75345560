/** Detectors of a full nickel cell. They take one reading at a time, at any period, and keep a bounded history. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.chemistry.detect;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
