/** Profile files: what they hold, and how they are read. */
@NullMarked
package org.cellbench.instrument.scpi.internal.profile;

import org.jspecify.annotations.NullMarked;
