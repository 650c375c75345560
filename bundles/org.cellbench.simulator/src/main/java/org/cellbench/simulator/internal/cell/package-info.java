/** Models of cells, and of the strings and packs that are made of them. */
@NullMarked
package org.cellbench.simulator.internal.cell;

import org.jspecify.annotations.NullMarked;
