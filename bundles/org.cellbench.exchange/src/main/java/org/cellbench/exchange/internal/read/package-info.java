/** Turns a table of any layout into rows and steps, and announces what it had to repair. */
@NullMarked
package org.cellbench.exchange.internal.read;

import org.jspecify.annotations.NullMarked;
