/** The unattended service: one bench, one data folder, a queue, and the parts that let others reach it. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.lab.service;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
