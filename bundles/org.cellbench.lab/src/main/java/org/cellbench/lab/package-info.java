/** The services that the command line, the HTTP API and the workbench share. They hold no logic of their own. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.lab;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
