/** Simulated source-measure units. */
@NullMarked
package org.cellbench.simulator.internal.smu;

import org.jspecify.annotations.NullMarked;
