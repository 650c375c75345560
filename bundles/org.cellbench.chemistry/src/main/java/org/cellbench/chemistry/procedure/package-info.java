/** What a step does, as data: phases, what drives each and what ends it. The engine holds all the state. */
@Export
@Version("1.0.0")
@NullMarked
package org.cellbench.chemistry.procedure;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
