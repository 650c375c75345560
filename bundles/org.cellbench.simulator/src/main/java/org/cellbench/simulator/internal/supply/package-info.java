/** Simulated power supplies. */
@NullMarked
package org.cellbench.simulator.internal.supply;

import org.jspecify.annotations.NullMarked;
