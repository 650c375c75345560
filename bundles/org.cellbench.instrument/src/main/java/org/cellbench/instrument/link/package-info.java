/** The way to an instrument: VISA addresses, the transports that open them, and the wire that a driver talks on. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.instrument.link;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
