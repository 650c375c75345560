/** The connection to each instrument: its thread, its pacing, and its recovery from faults. */
@NullMarked
package org.cellbench.bench.internal.station;

import org.jspecify.annotations.NullMarked;
