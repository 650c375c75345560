/** Setting up a bench. */
@NullMarked
package org.cellbench.lab.internal.workshop;

import org.jspecify.annotations.NullMarked;
