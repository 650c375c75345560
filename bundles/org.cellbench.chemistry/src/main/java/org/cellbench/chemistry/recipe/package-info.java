/** Pieces of charge methods that several chemistries share. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.chemistry.recipe;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
