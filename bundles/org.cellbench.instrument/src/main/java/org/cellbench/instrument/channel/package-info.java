/** A test channel as the engine sees it, whatever instruments it is made of. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.instrument.channel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
