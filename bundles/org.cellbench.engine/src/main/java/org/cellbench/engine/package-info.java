/** Runs a compiled plan on one channel: in real time, in virtual time, or against a recorded trace. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
