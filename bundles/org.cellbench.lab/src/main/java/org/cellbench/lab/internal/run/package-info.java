/** Checking, starting and resuming runs. */
@NullMarked
package org.cellbench.lab.internal.run;

import org.jspecify.annotations.NullMarked;
