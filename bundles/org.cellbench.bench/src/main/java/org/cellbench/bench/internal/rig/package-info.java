/** Channels made of connected instruments. */
@NullMarked
package org.cellbench.bench.internal.rig;

import org.jspecify.annotations.NullMarked;
