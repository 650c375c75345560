/** The store of a data folder. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.store;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
