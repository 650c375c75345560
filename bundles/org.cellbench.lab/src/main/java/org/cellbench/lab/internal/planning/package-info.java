/** Advice, specification sheets and ready plans. */
@NullMarked
package org.cellbench.lab.internal.planning;

import org.jspecify.annotations.NullMarked;
