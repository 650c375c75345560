/** The SCPI language from the instrument's side: syntax, settings, status and the error queue. */
@NullMarked
package org.cellbench.simulator.internal.scpi;

import org.jspecify.annotations.NullMarked;
