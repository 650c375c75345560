/** Simulated relays and climate chambers. */
@NullMarked
package org.cellbench.simulator.internal.auxiliary;

import org.jspecify.annotations.NullMarked;
