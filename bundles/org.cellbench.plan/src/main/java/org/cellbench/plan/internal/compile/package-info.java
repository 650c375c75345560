/** Turns a plan's model into a program, and reviews it on the way as a battery engineer would. */
@NullMarked
package org.cellbench.plan.internal.compile;

import org.jspecify.annotations.NullMarked;
