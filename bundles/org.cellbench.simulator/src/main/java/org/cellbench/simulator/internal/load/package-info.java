/** Simulated electronic loads. */
@NullMarked
package org.cellbench.simulator.internal.load;

import org.jspecify.annotations.NullMarked;
