/** Puts cells, instruments and servers together into a rack. */
@NullMarked
package org.cellbench.simulator.internal.rack;

import org.jspecify.annotations.NullMarked;
