/** Reads the text files that users write and export, however they were saved. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
