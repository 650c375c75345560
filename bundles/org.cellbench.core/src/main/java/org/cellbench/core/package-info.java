/** The vocabulary that every other bundle speaks: quantities, samples, setpoints and problems. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
