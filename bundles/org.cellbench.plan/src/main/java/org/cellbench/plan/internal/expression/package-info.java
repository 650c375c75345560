/** Reads a plan's values and conditions into formulas, and checks their units. */
@NullMarked
package org.cellbench.plan.internal.expression;

import org.jspecify.annotations.NullMarked;
