/** The channel logic and the guard. Nothing here reads a clock, starts a thread or does I/O. */
@NullMarked
package org.cellbench.engine.internal;

import org.jspecify.annotations.NullMarked;
