/** The service interface of a battery chemistry: its limits, its charge methods and its advice. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.chemistry;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
