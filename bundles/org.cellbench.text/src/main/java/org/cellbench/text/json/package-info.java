/** Writes and reads JSON. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.text.json;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
