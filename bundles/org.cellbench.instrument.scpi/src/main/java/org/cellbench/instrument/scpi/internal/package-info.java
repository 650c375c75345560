/** The driver that a profile file steers. */
@NullMarked
package org.cellbench.instrument.scpi.internal;

import org.jspecify.annotations.NullMarked;
