/** What every simulated instrument has in common, whatever its protocol. */
@NullMarked
package org.cellbench.simulator.internal.device;

import org.jspecify.annotations.NullMarked;
