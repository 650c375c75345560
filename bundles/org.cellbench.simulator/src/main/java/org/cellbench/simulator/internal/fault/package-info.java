/** The faults that a rack can show, and how they are asked for. */
@NullMarked
package org.cellbench.simulator.internal.fault;

import org.jspecify.annotations.NullMarked;
