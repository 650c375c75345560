/** Simulated cells, for runs in virtual time and for racks of simulated instruments. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.instrument.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
