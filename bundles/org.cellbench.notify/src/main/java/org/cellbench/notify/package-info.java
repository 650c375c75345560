/** Tells people and programs of faults, ends and prompts. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.notify;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
