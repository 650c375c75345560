/** The conformance kit: a driver's test extends {@link org.cellbench.conformance.DriverConformance}. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.conformance;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
