/** Hosts a rack of simulated instruments. */
@NullMarked
package org.cellbench.lab.internal.rack;

import org.jspecify.annotations.NullMarked;
