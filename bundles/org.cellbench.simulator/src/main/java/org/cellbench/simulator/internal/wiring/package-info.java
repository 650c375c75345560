/** The electrical side of a rack: cells, the terminals that drive them and the sensors that watch them. */
@NullMarked
package org.cellbench.simulator.internal.wiring;

import org.jspecify.annotations.NullMarked;
