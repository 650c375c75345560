/** The servers through which clients reach simulated instruments. All of it runs on the rack's one {@code Loop}. */
@NullMarked
package org.cellbench.simulator.internal.link;

import org.jspecify.annotations.NullMarked;
