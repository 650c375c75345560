/** Who may use a service, and how a local one is found. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.remote.access;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
