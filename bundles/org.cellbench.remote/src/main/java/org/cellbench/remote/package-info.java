/** The way to a service, on this computer or another: its client, and what is sent and answered. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.remote;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
